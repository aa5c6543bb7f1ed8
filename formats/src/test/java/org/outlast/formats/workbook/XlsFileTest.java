package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;

/** What only the container and the records of an xls workbook can hold. */
class XlsFileTest {
    private static final byte[] PLAIN = Workbooks.XLS.of("time,status,cause\n1.234,1,seal\n950,0\n");

    private static byte[] container(String entry, byte[] content) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(content), entry);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            return out.toByteArray();
        }
    }

    private static byte[] records() throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(PLAIN))) {
            return file.createDocumentInputStream("Workbook").readAllBytes();
        }
    }

    private static byte[] withPassword(String password) {
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return Workbooks.XLS.workbook(book -> {
                Workbooks.sheet(book, "Read me", "About this test");
                Workbooks.sheet(book, "Data", "time\n5\n6");
            });
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        assertThat(refusal(withPassword("secret"))).contains("has a password");
        assertThat(refusal(container("EncryptedPackage", new byte[8]))).contains("has a password"); // an xlsx file's
    }

    @Test
    void aProtectedWorkbookThatOpensWithoutAPasswordIsRead() {
        assertThat(rows(read(withPassword("VelvetSweatshop")).data())).isEqualTo("5 6"); // Excel's word for none
    }

    @Test
    void otherFormatsAreNamed() throws IOException {
        assertThat(refusal(container("Book", new byte[8]))).contains("Excel 95");
        assertThat(refusal(container("WordDocument", new byte[8]))).contains("not an xlsx or .xls workbook");
    }

    /** Returns where the record of this cell starts, which is a number. */
    private static int number(byte[] records, int row) {
        byte[] start = {3, 2, 14, 0, (byte) row, 0, 0, 0};
        int at = 0;
        while (!Arrays.equals(records, at, at + start.length, start, 0, start.length)) {
            at++;
        }
        return at;
    }

    @Test
    void aSheetThatStopsShortIsNotReadInPart() throws IOException {
        byte[] records = records();
        assertThat(refusal(container("Workbook", Arrays.copyOf(records, number(records, 2)))))
                .contains("damaged");
    }

    @Test
    void cellsMayBeStoredInAnyOrder() throws IOException {
        byte[] records = records();
        int first = number(records, 1);
        int second = number(records, 2);
        records[first + 4] = 2;
        records[second + 4] = 1;
        assertThat(rows(read(container("Workbook", records)).data())).isEqualTo("1.234+ 950:seal");
    }

    @Property(tries = 300, seed = "13")
    void aDamagedWorkbookGivesAResultOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = PLAIN.clone();
        for (int i = 0; i < 3; i++) {
            bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 << random.nextInt(8));
        }
        try {
            assertThat(read(random.nextInt(5) == 0 ? Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4)) : bytes)
                            .units())
                    .isPositive();
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).matches("[A-Z]\\P{Cntrl}+\\.").doesNotContain("Exception");
        }
    }
}
