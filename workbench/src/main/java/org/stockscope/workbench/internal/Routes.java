package org.stockscope.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.io.internal.output.Json;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlEditor;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.text.Language;

/** What each request of the page does. Bad input is an ordinary answer, which has faults. */
final class Routes {
    private final Workbench.Settings settings;
    private final WorkFolder folder;
    private final Runs runs;
    private final Uploads uploads;
    private final Registry registry;
    private final List<Language> languages = Language.all(Routes.class.getClassLoader());
    private final Map<String, Action> actions;

    /** It adds to the answer as it goes, so a fault keeps what was found before it. */
    private interface Action {
        void take(Request request, Json answer) throws IOException;
    }

    Routes(Workbench.Settings settings, WorkFolder folder, Runs runs) {
        this.settings = settings;
        this.folder = folder;
        this.runs = runs;
        uploads = new Uploads(folder);
        registry = new Registry(settings.plugins());
        actions = Map.ofEntries(
                Map.entry("words", this::words),
                Map.entry("start", this::start),
                Map.entry("example", this::example),
                Map.entry("drop", (request, answer) -> answer.put("drop", uploads.begin(request.get("name")))),
                Map.entry(
                        "upload",
                        (request, answer) -> uploads.add(request.get("drop"), request.get("name"), request.bytes())),
                Map.entry(
                        "init",
                        (request, answer) ->
                                answer.put("made", uploads.finish(request.get("drop"), languageOf(request)))),
                Map.entry("open", this::open),
                Map.entry("edit", this::edit),
                Map.entry("save", this::save),
                Map.entry(
                        "run",
                        (request, answer) ->
                                runs.preview(fileOf(request).path(), request.text(), languageOf(request), answer)),
                Map.entry(
                        "results",
                        (request, answer) -> answer.put(
                                "folder",
                                folder.nameOf(runs.writeResults(fileOf(request).path())))),
                Map.entry("progress", (request, answer) -> answer.put("progress", runs.progress())),
                Map.entry("stop", (request, answer) -> runs.stop()),
                Map.entry("pin", (request, answer) -> runs.pin(request.get("on").equals("true"))));
    }

    Answer answer(Request request) {
        return folder.sandbox().run(() -> {
            Json answer = new Json();
            try {
                Action action = actions.get(request.route());
                if (!request.method().equals("POST") || action == null) {
                    return request.method().equals("GET")
                            ? PageFiles.file(request.route())
                            : Answer.text(404, "There is no such action.");
                }
                action.take(request, answer);
            } catch (BadInputException refusal) {
                addFaults(refusal.faults(), request, answer);
            } catch (CancellationException stopped) {
                answer.put("stopped", true);
            } catch (IOException | UncheckedIOException failure) {
                addFaults(
                        List.of(Message.of(
                                        "file-failure",
                                        "A file cannot be read or written ({reason}). The folder may be read-only, or the disk full.")
                                .with("reason", String.valueOf(failure.getMessage()))),
                        request,
                        answer);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
                settings.faults().accept(fault);
                addFaults(
                        List.of(Message.of(
                                        "own-fault",
                                        "This is a fault of stockscope or of a plugin ({reason}). Please report it with the lines in the terminal.")
                                .with("reason", fault.toString())),
                        request,
                        answer);
            }
            return Answer.of(answer);
        });
    }

    private void words(Request request, Json answer) throws IOException {
        Language language = settings.language()
                .filter(unused -> request.get("chosen").isEmpty())
                .orElseGet(() -> languageOf(request));
        answer.put("language", language.tag())
                .put("words", PageFiles.words(language))
                .putAll(
                        "languages",
                        languages.stream()
                                .map(each -> new Json()
                                        .put("tag", each.tag())
                                        .put("name", each.template("language.name", "English")))
                                .toList());
    }

    private void start(Request request, Json answer) throws IOException {
        Language language = languageOf(request);
        answer.put("folder", folder.sandbox().root().toString())
                .putAll(
                        "experiments",
                        folder.experiments().stream()
                                .map(path -> new Json()
                                        .put("path", folder.nameOf(path))
                                        .put("unsaved", new ExperimentFile(folder, path).hasEdits()))
                                .toList())
                .putAll(
                        "examples",
                        settings.examples().titles().entrySet().stream()
                                .map(example -> new Json()
                                        .put("name", example.getKey())
                                        .put(
                                                "title",
                                                language.template("example." + example.getKey(), example.getValue())))
                                .toList());
    }

    private void example(Request request, Json answer) throws IOException {
        answer.put(
                "path",
                folder.nameOf(settings.examples().write(request.get("name"), folder.unused(request.get("name")))));
    }

    private synchronized void open(Request request, Json answer) throws IOException {
        ExperimentFile file = fileOf(request);
        if (request.get("discard").equals("true")) {
            file.discard();
        }
        describe(file, file.latest(), request, answer);
    }

    /** Keeps a text, after the change of one key if the request names one. */
    private synchronized void edit(Request request, Json answer) throws IOException {
        ExperimentFile file = fileOf(request);
        runs.stop();
        String text = request.all("key").isEmpty()
                ? request.text()
                : YamlEditor.set(request.text(), request.all("key"), request.get("value"));
        ExperimentFile.Edited edited = new ExperimentFile.Edited(text, request.get("base"));
        file.keep(edited);
        describe(file, edited, request, answer);
    }

    private synchronized void save(Request request, Json answer) throws IOException {
        ExperimentFile file = fileOf(request);
        ExperimentFile.Edited edited = new ExperimentFile.Edited(request.text(), request.get("base"));
        describe(
                file,
                file.changedSince(edited) && !request.get("overwrite").equals("true")
                        ? edited
                        : file.save(edited.text()),
                request,
                answer);
    }

    private void describe(ExperimentFile file, ExperimentFile.Edited edited, Request request, Json answer) {
        answer.put("text", edited.text())
                .put("base", edited.base())
                .put("unsaved", file.hasEdits())
                .put("changedOnDisk", file.changedSince(edited));
        if (YamlReader.document(edited.text(), file.path().toString()) instanceof Node.Mapping keys) {
            answer.putAll("form", new Form(registry, languageOf(request)).of(keys));
        }
    }

    private void addFaults(List<Message> faults, Request request, Json answer) {
        answer.putAll(
                "faults",
                faults.stream()
                        .map(fault -> new Json()
                                .put("text", folder.shortened(fault.in(languageOf(request))))
                                .put(
                                        "line",
                                        fault.place()
                                                .filter(place -> folder.shortened(place.source())
                                                        .replace(File.separatorChar, '/')
                                                        .equals(request.get("path")))
                                                .map(Place::line)
                                                .orElse(0)))
                        .toList());
    }

    private ExperimentFile fileOf(Request request) {
        return ExperimentFile.named(folder, request.get("path"));
    }

    private Language languageOf(Request request) {
        return languages.stream()
                .filter(language -> language.tag().equals(request.get("language")))
                .findFirst()
                .orElse(Language.ENGLISH);
    }
}
