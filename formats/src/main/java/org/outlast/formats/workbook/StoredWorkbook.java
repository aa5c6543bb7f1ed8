package org.outlast.formats.workbook;

import java.io.Closeable;
import java.util.List;

/** An open workbook of either file format. */
interface StoredWorkbook extends Closeable {
    /** Returns the name of the file format. */
    String format();

    List<StoredSheet> sheets();

    /** Says whether dates count from 1904, as on old Macs, and not from 1900. */
    boolean countsFrom1904();

    /** Says whether the program that saved it left its formulas for a spreadsheet to work out. */
    boolean awaitsCalculation();
}
