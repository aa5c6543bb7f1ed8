package org.outlast.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.io.Source;

/** Inputs here are endless, so a test that ends shows that the refusal came at the limit. */
class LimitsTest {
    private static Source endless(String header, LongFunction<String> text) {
        return new Source() {
            @Override
            public String name() {
                return "endless.csv";
            }

            @Override
            public InputStream open() {
                return new SequenceInputStream(new Enumeration<InputStream>() {
                    private long index;

                    @Override
                    public boolean hasMoreElements() {
                        return true;
                    }

                    @Override
                    public InputStream nextElement() {
                        String next = index++ == 0 ? header : text.apply(index);
                        return new ByteArrayInputStream(next.getBytes(StandardCharsets.UTF_8));
                    }
                }) {
                    @Override
                    public void close() {
                        // The inherited method would go through all the streams that are left.
                    }
                };
            }
        };
    }

    @Test
    void rowCount() {
        String block = "1\n".repeat(50_000);
        assertThat(refusal(endless("time\n", i -> block))).contains("50 million rows");
    }

    @Test
    void units() {
        assertThat(refusal(endless("time,count\n", i -> i + ",400000000\n"))).contains("line 4", "billion units");
        assertThat(read("time,count\n1,1000000000\n").units()).isEqualTo(1_000_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"group", "cause"})
    void labels(String column) {
        assertThat(refusal(endless("time," + column + "\n", i -> "1,x" + i + "\n")))
                .contains("Line 10002", "10,000 " + column + "s");
    }

    @Test
    void strata() {
        assertThat(refusal(endless("time,id\n", i -> "1," + i + "\n"), "--by", "id"))
                .contains("100,000 strata");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,note\n1,a\n2,~x",
                "time,note\n1,a\n2,~,",
                "time,note\n1,a\n2,\"~\n",
                "time note\n1 a\n2 ~x "
            })
    void lineLength(String startAndFiller) {
        String[] parts = startAndFiller.split("~");
        String block = parts[1].repeat(10_000);
        assertThat(refusal(endless(parts[0], i -> block))).contains("Line 3", "1 MB");
    }
}
