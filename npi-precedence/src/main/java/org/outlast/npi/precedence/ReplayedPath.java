package org.outlast.npi.precedence;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The path as a list that replays the walk from its nearest checkpoint, and so takes about 5 bytes a point. */
final class ReplayedPath extends AbstractList<PathPoint> implements RandomAccess {
    /** The points from one checkpoint to the next. */
    static final int STRIDE = 32;

    private final List<PairWalk> checkpoints;
    private final int size;

    ReplayedPath(List<PairWalk> checkpoints, int size) {
        this.checkpoints = checkpoints;
        this.size = size;
    }

    @Override
    public PathPoint get(int index) {
        PairWalk walk =
                checkpoints.get(Objects.checkIndex(index, size) / STRIDE).copy();
        for (int i = 0; i < index % STRIDE; i++) {
            walk.toNextFailure();
        }
        return walk.point();
    }

    @Override
    public int size() {
        return size;
    }
}
