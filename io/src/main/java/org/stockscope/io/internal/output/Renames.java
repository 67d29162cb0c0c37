package org.stockscope.io.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.stockscope.spi.Message;

/** Renames that are made all or not at all. */
final class Renames {

    private Renames() {}

    /** A rename, which is done already if there is nothing left to rename. */
    record Move(Path from, Path to) {
        void make() throws IOException {
            if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(to.toAbsolutePath().getParent());
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    record Step(Move forward, Move back) {
        static Step of(Path from, Path to) {
            return new Step(new Move(from, to), new Move(to, from));
        }
    }

    /** Ctrl-C waits for the renames. */
    static void make(List<Step> steps) throws IOException {
        CompletableFuture<Boolean> moved = new CompletableFuture<>();
        Thread waiting = new Thread(moved::join);
        try {
            Runtime.getRuntime().addShutdownHook(waiting);
        } catch (IllegalStateException stopping) {
            IOException failure = new WriteFailure(Message.of("error-stopped-while-writing", "the run was stopped"));
            failure.initCause(stopping);
            throw failure;
        }
        try {
            allOrNone(steps);
        } finally {
            moved.complete(true);
            removeHook(waiting);
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // It is running, and now ends by itself.
        }
    }

    private static void allOrNone(List<Step> steps) throws IOException {
        Deque<Step> done = new ArrayDeque<>();
        try {
            for (Step step : steps) {
                step.forward().make();
                done.push(step);
            }
        } catch (IOException failure) {
            try {
                for (Step step : done) {
                    step.back().make();
                }
            } catch (IOException stuck) {
                failure.addSuppressed(stuck);
            }
            throw failure;
        }
    }
}
