package org.outlast.testkit;

import org.outlast.core.plugin.InferenceMethod;

class SoundMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new MeanTime();
    }
}
