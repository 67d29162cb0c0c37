package org.stockscope.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** Chooses how an experiment is drafted, by what kind of files there are. */
public final class Drafter {

    private Drafter() {}

    /** An experiment for a file or a folder, to be saved as the target. {@code where} selects the rows of long tables. */
    public static Draft draft(Path source, Path target, Map<String, String> where, Language language) {
        Optional<AssessmentFolder> folder = AssessmentFolder.of(source);
        Draft draft = new Draft(target, language);
        draft.comment(Message.of(
                "init-heading",
                "Written by stockscope init. Each line marked GUESS needs someone who knows the stock."));
        draft.line(
                "name: "
                        + Draft.quoted(nameOf(folder.map(AssessmentFolder::data).orElse(source))),
                Message.of("init-name", "the title of the report"));
        if (!language.tag().equals(Language.ENGLISH.tag())) {
            draft.line("language: " + language.tag(), Message.of("init-language", "the language of the report"));
        }
        KeyChoices choices = new KeyChoices(where, draft);
        if (folder.isPresent()) {
            choices.check();
            new LowestoftDraft(draft, folder.get()).write();
        } else {
            Inventory found = Inventory.of(source, choices, draft::isSum);
            choices.check();
            new TablesDraft(draft, found, source).write();
        }
        draft.listUnused();
        return draft;
    }

    /** What a source is called, without its ending. */
    public static String nameOf(Path source) {
        Path whole = source.toAbsolutePath().normalize();
        String file = String.valueOf(whole.getFileName());
        String name = Files.isDirectory(whole) ? file : FileNames.stem(file);
        boolean saysNothing =
                name.matches("(?i)lowestoft|data|index|inputs?|conf") || AssessmentFolder.isUsualName(whole);
        return saysNothing && whole.getNameCount() > 1 ? nameOf(whole.resolveSibling("")) : name;
    }
}
