package org.outlast.formats.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.SharedValueRecordBase;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.WorkbookDependentFormula;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.workbook.StoredCell.Source;
import org.outlast.formats.workbook.StoredCell.Value;

/** One pass over the records of a sheet of an xls file. */
final class XlsCursor implements StoredSheet.Cursor {
    private final XlsWorkbook book;
    private final RecordFactoryInputStream records;
    private final BitSet hiddenRows = new BitSet();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final Map<CellReference, SharedFormulaRecord> sharedFormulas = new HashMap<>();
    private Record ahead;

    /** Above 1 inside a chart, which has cells of its own, and 0 after the sheet. */
    private int depth = 1;

    XlsCursor(XlsWorkbook book, BoundSheetRecord sheet) throws IOException {
        this.book = book;
        records = book.records(sheet);
        ahead = XlsWorkbook.next(records);
    }

    private Record take() throws IOException {
        Record record = ahead;
        depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
        if (depth > 0) {
            ahead = XlsWorkbook.next(records);
        }
        return record;
    }

    /** Returns the merged cells, once the pass is over. */
    List<CellRangeAddress> merged() {
        return merged;
    }

    @Override
    public @Nullable StoredCell next() throws IOException {
        while (depth > 0) {
            Record record = take();
            if (depth > 1) {
                continue;
            }
            if (record instanceof RowRecord row) {
                hiddenRows.set(row.getRowNumber(), row.getZeroHeight());
            } else if (record instanceof MergeCellsRecord ranges) {
                for (int i = 0; i < ranges.getNumAreas(); i++) {
                    merged.add(ranges.getAreaAt(i));
                }
            } else if (record instanceof FormulaRecord formula) {
                Source source = source(formula);
                return cell(formula, result(formula), source);
            } else if (record instanceof CellValueRecordInterface typed) {
                Value value = value(typed);
                if (!value.isNone()) {
                    return cell(typed, value, Source.TYPED);
                }
            }
        }
        return null;
    }

    private StoredCell cell(CellValueRecordInterface record, Value value, Source source) throws IOException {
        if (record.getRow() < 0 || record.getColumn() < 0) {
            throw new IOException("No such cell");
        }
        return new StoredCell(record.getRow(), record.getColumn(), hiddenRows.get(record.getRow()), value, source);
    }

    private Value value(CellValueRecordInterface record) {
        if (record instanceof NumberRecord number) {
            return Value.of(number.getValue(), book.styles().ofStyle(record.getXFIndex()));
        }
        if (record instanceof LabelSSTRecord shared) {
            return Value.of(book.sharedString(shared.getSSTIndex()));
        }
        if (record instanceof LabelRecord label) {
            return Value.of(label.getValue());
        }
        if (record instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? Value.of(flag.getBooleanValue()) : error(flag.getErrorValue());
        }
        return Value.NONE;
    }

    private static Value error(int code) {
        return Value.of(FormulaError.forInt(code).getString());
    }

    private Value result(FormulaRecord formula) throws IOException {
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> Value.of(formula.getValue(), book.styles().ofStyle(formula.getXFIndex()));
            case BOOLEAN -> Value.of(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> Value.of(ahead instanceof StringRecord ? ((StringRecord) take()).getString() : "");
        };
    }

    /** A formula that was filled down or across is stored once, after its first cell. */
    private Source source(FormulaRecord formula) throws IOException {
        CellReference first = formula.getFormula().getExpReference();
        if (ahead instanceof SharedValueRecordBase && take() instanceof SharedFormulaRecord shared && first != null) {
            sharedFormulas.put(first, shared);
        }
        SharedFormulaRecord shared = first == null ? null : sharedFormulas.get(first);
        try {
            Ptg[] tokens = shared == null ? formula.getParsedExpression() : shared.getFormulaTokens(formula);
            return Arrays.stream(tokens).anyMatch(AreaPtg.class::isInstance)
                    ? SummaryFormulas.classify(text(tokens), formula.getRow(), formula.getColumn())
                    : Source.FORMULA;
        } catch (RuntimeException e) { // a formula that POI cannot spell out still has its result
            return Source.FORMULA;
        }
    }

    /** Names and other sheets' cells are written as 0, which is also the name of any function newer than the format. */
    private static String text(Ptg[] tokens) {
        return FormulaRenderer.toFormulaString(
                null,
                Arrays.stream(tokens)
                        .map(token -> token instanceof WorkbookDependentFormula ? new IntPtg(0) : token)
                        .toArray(Ptg[]::new));
    }
}
