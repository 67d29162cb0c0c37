package org.stockscope.io.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The one folder from which a piece of work, and the threads that it starts, may read. Outside such work any file may be read. */
public final class Sandbox {
    private static final InheritableThreadLocal<Sandbox> CURRENT = new InheritableThreadLocal<>();

    private final Path root;

    public Sandbox(Path folder) throws IOException {
        root = folder.toRealPath();
    }

    public Path root() {
        return root;
    }

    public <T> T run(Supplier<T> work) {
        Sandbox outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Whether a path, which need not exist, ends inside once its links are followed. Systems differ in whether a link or {@code ..} goes first. */
    public boolean holds(Path path) {
        return endsInside(path.toAbsolutePath())
                && endsInside(path.toAbsolutePath().normalize());
    }

    /** The path, if it ends inside. */
    public Path require(Path path) {
        if (!holds(path)) {
            throw new BadInputException(Message.of(
                            "outside-folder",
                            "{file} lies outside the folder that the workbench was started in: copy it there, or start the workbench in a folder that holds both")
                    .with("file", Place.of(path.toString())));
        }
        return path;
    }

    static void permit(Path path) {
        Optional.ofNullable(CURRENT.get()).ifPresent(sandbox -> sandbox.require(path));
    }

    private boolean endsInside(Path path) {
        Path existing = path;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing != null
                    && existing.toRealPath()
                            .resolve(existing.relativize(path))
                            .normalize()
                            .startsWith(root);
        } catch (IOException brokenLink) {
            return false;
        }
    }
}
