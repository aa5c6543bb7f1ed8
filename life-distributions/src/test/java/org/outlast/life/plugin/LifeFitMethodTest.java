package org.outlast.life.plugin;

import org.outlast.core.plugin.InferenceMethod;
import org.outlast.testkit.MethodContract;

class LifeFitMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new LifeFitMethod();
    }
}
