package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.Source;

class InputFileTest {
    private static byte[] gzip(byte[]... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (byte[] member : members) {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(member);
            }
        }
        return packed.toByteArray();
    }

    private static byte[] all(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return in.readAllBytes();
        }
    }

    @Test
    void hashesAsTheStandardsOwnExampleDoes(@TempDir Path temp) throws IOException {
        try (InputFile file = InputFile.of(Files.writeString(temp.resolve("a"), "abc"))) {
            assertThat(file.sha256()).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
            file.skipHash();
            assertThat(file.sha256()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 1 << 20, (3 << 20) + 5})
    void readsAStreamAgainAndAgain(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        try (InputFile file = InputFile.of("pipe", new ByteArrayInputStream(bytes))) {
            try (InputStream part = file.open()) {
                assertThat(Arrays.mismatch(part.readNBytes(size / 2), Arrays.copyOf(bytes, size / 2)))
                        .isEqualTo(-1);
            }
            assertThat(Arrays.mismatch(all(file), bytes)).isEqualTo(-1);
            assertThat(Arrays.mismatch(all(file), bytes)).isEqualTo(-1);
        }
    }

    @Test
    void unpacksEveryMemberOfAGzipStream() throws IOException {
        byte[] packed = gzip(new byte[] {1}, new byte[] {2}, new byte[] {3});
        InputStream trickle = new FilterInputStream(new ByteArrayInputStream(packed)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, 1);
            }

            @Override
            public int available() {
                return 0;
            }
        };
        assertThat(new GzipMemberStream(trickle, "in", 100).readAllBytes()).containsExactly(1, 2, 3);
    }

    @Test
    void refusesGzipThatIsCutShortOrTooLarge() throws IOException {
        byte[] packed = gzip(new byte[5000]);
        for (int length : new int[] {3, 20, packed.length - 2}) {
            try (InputFile file = InputFile.of("in.gz", new ByteArrayInputStream(packed, 0, length))) {
                assertThatThrownBy(() -> all(file))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("cut short");
            }
        }
        assertThatThrownBy(() -> new GzipMemberStream(new ByteArrayInputStream(packed), "in.gz", 4999).readAllBytes())
                .hasMessageContaining("limit of 2 GB");
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] unpack(byte[] packed) throws IOException {
        return all(InputFile.of("in.gz", new ByteArrayInputStream(packed)));
    }

    @Test
    void passesOverZerosBetweenAndAfterMembersAndOverEmptyMembers() throws IOException {
        byte[] padded = joined(gzip(new byte[] {1}), new byte[70_000], gzip(new byte[0], new byte[] {2}), new byte[3]);
        assertThat(unpack(padded)).containsExactly(1, 2);
    }

    /** RFC 1952: flags 30 announce an extra field with its length, a name, a comment and the header's CRC. */
    @Test
    void readsEveryOptionalPartOfAHeader() throws IOException {
        byte[] plain = gzip(new byte[] {7, 8});
        byte[] header = Arrays.copyOf(plain, 10);
        header[3] = 30;
        byte[] optional = {3, 0, 0, 1, 0, 'a', 0, 'b', 'c', 0, 9, 9};
        assertThat(unpack(joined(header, optional, Arrays.copyOfRange(plain, 10, plain.length))))
                .containsExactly(7, 8);
    }

    @Test
    void refusesALaterMemberThatIsCutAnywhereOrAlteredOrIsNone() throws IOException {
        byte[] first = gzip(new byte[] {1, 2, 3});
        byte[] second = gzip(new byte[] {4, 5, 6});
        List<byte[]> tails = new ArrayList<>(List.of(new byte[] {'4', ',', '1', '\n'}, new byte[] {0, 0, 5}));
        for (int length = 1; length < second.length; length++) {
            tails.add(Arrays.copyOf(second, length));
        }
        for (int fromEnd : new int[] {1, 5}) { // the size, and the checksum
            byte[] altered = second.clone();
            altered[second.length - fromEnd] ^= 1;
            tails.add(altered);
        }
        for (byte[] tail : tails) {
            assertThatThrownBy(() -> unpack(joined(first, tail))).hasMessageContaining("damaged or cut short");
        }
    }

    @Test
    void refusesByItsTrailerAFileThatWouldUnpackPastTheLimit(@TempDir Path temp) throws IOException {
        byte[] noise = new byte[3 << 20];
        new Random(1).nextBytes(noise);
        byte[] packed = gzip(noise);
        try (InputFile file = InputFile.of(Files.write(temp.resolve("sound.gz"), packed))) {
            assertThat(all(file).length).isEqualTo(noise.length);
        }
        packed[packed.length - 1] = (byte) 0xc0; // a little over 3 GB
        assertThatThrownBy(() -> InputFile.of(Files.write(temp.resolve("huge.gz"), packed)))
                .hasMessageContaining("limit of 2 GB");
    }

    @Test
    void namesAMissingFileOrAFolder(@TempDir Path temp) {
        assertThatThrownBy(() -> InputFile.of(temp.resolve("gone.csv"))).hasMessageContainingAll("no file", "gone.csv");
        assertThatThrownBy(() -> InputFile.of(temp)).hasMessageContaining("is a folder");
    }
}
