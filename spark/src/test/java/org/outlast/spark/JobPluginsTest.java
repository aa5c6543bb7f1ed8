package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;

class JobPluginsTest {
    @Test
    void anExecutorThatLacksOneOfTheDriversMethodsSaysSo() {
        JobPlugins executor = new JobPlugins("run", new String[0]);
        List<String> onDriver = new ArrayList<>(executor.methodIds());
        assertThatCode(() -> executor.requireMethods(onDriver)).doesNotThrowAnyException();
        onDriver.add("unit-count");
        assertThatThrownBy(() -> executor.requireMethods(onDriver))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("unit-count", "--jars");
    }
}
