package org.stockscope.engine.internal.tasks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent pieces of work on several threads, counts them, and stops between two of them once it is cancelled. */
public final class Tasks implements AutoCloseable {
    private final int threads;
    private final Optional<ExecutorService> helpers;
    private final Counter counter;
    private final BooleanSupplier cancelled;
    private long done;
    private long total;

    /** Hears how many pieces are done, from 0 on. The total grows when a piece asks for more. */
    @FunctionalInterface
    public interface Counter {
        Counter NONE = (done, total) -> {};

        void at(long done, long total);
    }

    /** Numbers that several threads take in turn. They are made as they are needed. */
    private static final class Queue {
        private final PrimitiveIterator.OfInt left;
        private boolean stopped;

        Queue(PrimitiveIterator.OfInt left) {
            this.left = left;
        }

        synchronized OptionalInt take() {
            return !stopped && left.hasNext() ? OptionalInt.of(left.nextInt()) : OptionalInt.empty();
        }

        synchronized void stop() {
            stopped = true;
        }
    }

    /** The thread that asks for work is one of the threads that do it. */
    public Tasks(int threads, Counter counter, BooleanSupplier cancelled) {
        this.threads = threads;
        helpers = threads > 1 ? Optional.of(Executors.newFixedThreadPool(threads - 1)) : Optional.empty();
        this.counter = counter;
        this.cancelled = cancelled;
    }

    /** For work within one piece: on its own thread, and uncounted. */
    public static Tasks serial(BooleanSupplier cancelled) {
        return new Tasks(1, Counter.NONE, cancelled);
    }

    /** Throws a {@link CancellationException} if the work is to stop. */
    public void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the run was cancelled");
        }
    }

    /** Each item's result, in order. A piece may call this too: a thread does what is not begun before it waits, so none waits for ever. */
    public <S, T> List<T> map(List<S> items, Function<S, T> work) {
        count(0, items.size());
        List<FutureTask<T>> pieces = items.stream()
                .map(item -> new FutureTask<>(() -> {
                    checkpoint();
                    T result = work.apply(item);
                    count(1, 0);
                    return result;
                }))
                .toList();
        helpers.ifPresent(pool -> pieces.stream().skip(1).forEach(pool::execute));
        try {
            for (FutureTask<T> piece : pieces) {
                piece.run();
                if (helpers.isEmpty()) {
                    // Alone, a failure need not wait for the other pieces.
                    await(piece);
                }
            }
            return pieces.stream().map(Tasks::await).toList();
        } finally {
            pieces.forEach(piece -> piece.cancel(false));
        }
    }

    /** Does the work for each number, without keeping anything. A thread that fails, as on a full disk, stops the others. */
    public void forEach(IntStream numbers, IntConsumer work) {
        Queue queue = new Queue(numbers.iterator());
        map(Collections.nCopies(threads, queue), shared -> {
            try {
                for (OptionalInt next = shared.take(); next.isPresent(); next = shared.take()) {
                    checkpoint();
                    work.accept(next.getAsInt());
                }
                return shared;
            } finally {
                shared.stop();
            }
        });
    }

    /** Waits for the pieces that are under way, so that nothing goes on after a run has failed or been cancelled. */
    @Override
    public void close() {
        helpers.ifPresent(pool -> {
            pool.shutdownNow();
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private synchronized void count(int finished, int added) {
        done += finished;
        total += added;
        counter.at(done, total);
    }

    private static <T> T await(FutureTask<T> piece) {
        try {
            return piece.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }
}
