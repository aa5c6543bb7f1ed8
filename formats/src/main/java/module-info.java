/** Readers for CSV and xlsx, the interpretation of columns that they share, and the report writers. */
module org.outlast.formats {
    requires transitive org.outlast.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;
}
