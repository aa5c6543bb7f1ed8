package org.outlast.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TablePreviewTest {
    @Test
    void keepsTheFirstRowsAndTheValuesOfColumnsThatHaveFew() {
        TablePreview.Builder builder =
                TablePreview.builder().column("t", "t", "time").column("s", "s", "status");
        for (int i = 1; i <= 40; i++) {
            builder.row(i + 1, List.of(Integer.toString(i), i == 40 ? " 2 " : "10"));
        }
        TablePreview preview = builder.build();
        assertThat(preview.rows()).hasSize(8).startsWith(new TablePreview.Row(2, List.of("1", "10")));
        assertThat(preview.columns().get(0).values()).isEmpty();
        assertThat(preview.columns().get(1).values()).containsExactly("2", "10");
    }

    @Test
    void givesEachRowACellForEachColumn() {
        TablePreview.Builder builder =
                TablePreview.builder().column("a", "a", "").column("b", "b", "");
        builder.row(1, List.of("1"));
        builder.row(2, List.of("1", "2", "3"));
        assertThat(builder.build().rows())
                .extracting(TablePreview.Row::cells)
                .containsExactly(List.of("1", ""), List.of("1", "2"));
        assertThat(builder.build().columns().get(1).values()).containsExactlyInAnyOrder("", "2");
    }

    @Test
    void offersChoicesByOption() {
        TablePreview preview = TablePreview.none().withChoices("sheet", List.of("A", "B"));
        assertThat(preview.choices("sheet")).containsExactly("A", "B");
        assertThat(TablePreview.none().choices("sheet")).isEmpty();
    }
}
