package org.stockscope.app.internal;

import com.google.inject.Injector;
import java.util.List;
import java.util.concurrent.Future;
import picocli.CommandLine;

/** Gives picocli its commands from the one injector. */
record CommandFactory(List<Class<?>> commands, Future<Injector> injector) implements CommandLine.IFactory {
    @Override
    public <T> T create(Class<T> type) throws Exception {
        return commands.contains(type)
                ? injector.get().getInstance(type)
                : CommandLine.defaultFactory().create(type);
    }
}
