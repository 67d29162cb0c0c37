package org.stockscope.io.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;

/** Keeps other processes out of a file until its channel is closed. Many clusters' file systems have no locks, and there the work goes on without. */
public final class FileLocks {
    private FileLocks() {}

    /** False if another process has the file. */
    public static boolean tryTake(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocks) {
            return true;
        }
    }

    /** Waits until no other process has the file. */
    static void take(FileChannel channel) throws IOException {
        if (!tryTake(channel)) {
            channel.lock();
        }
    }
}
