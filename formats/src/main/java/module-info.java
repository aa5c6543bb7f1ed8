/** Readers for CSV and workbooks, the interpretation of columns that they share, and the report writers. */
module org.outlast.formats {
    requires transitive org.outlast.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.poi.ooxml;

    exports org.outlast.formats.columns;

    provides org.outlast.core.io.DatasetReader with
            org.outlast.formats.csv.CsvReader,
            org.outlast.formats.xlsx.XlsxReader;
    provides org.outlast.core.io.ReportWriter with
            org.outlast.formats.write.text.TextReportWriter,
            org.outlast.formats.write.json.JsonReportWriter,
            org.outlast.formats.write.csv.CsvReportWriter,
            org.outlast.formats.write.html.HtmlReportWriter;
}
