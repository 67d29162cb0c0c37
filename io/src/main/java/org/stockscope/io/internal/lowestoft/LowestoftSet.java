package org.stockscope.io.internal.lowestoft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.OtherFormats;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The files of one stock, each in its role. A file's rows are read only when its table is wanted. */
public final class LowestoftSet {
    static final int MOST_FILES = 2000;

    private static final Pattern SUMMED_CATCH = Pattern.compile("(?i)cn_sum.*\\.dat");
    private static final Pattern CATCH_NAME = Pattern.compile("(?i)cn[^a-z].*|.*(canum|caton).*");
    private static final Pattern CATCH_TITLE = Pattern.compile("(?i)(?!.*weight).*(catch|landing|discard).*");

    private final Map<Role, LowestoftFile> tables = new EnumMap<>(Role.class);
    private final List<LowestoftFile> surveyFiles = new ArrayList<>();
    private final List<LowestoftFile> spare = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<LowestoftFleet> fleets;
    private final List<Path> paths;
    private final boolean bySam;
    private final Optional<LowestoftFile> index;

    private LowestoftSet(Path folder, List<Path> paths, List<LowestoftFile> all, Optional<LowestoftFile> index) {
        this.paths = paths;
        bySam = all.stream()
                .anyMatch(file -> file.role().isPresent()
                        && Role.named(file.file().path()).equals(Optional.of(Role.CATCH_NUMBERS)));
        List<LowestoftFile> chosen = index.map(file -> listedIn(file, folder, all))
                .orElseGet(() -> all.stream()
                        .filter(file -> !bySam
                                || Role.named(file.file().path()).isPresent()
                                || (file.hasSurveys() && file.name().equalsIgnoreCase("survey.dat")))
                        .toList());
        for (LowestoftFile file : chosen) {
            if (file.fleet().isEmpty()) {
                file.role().ifPresent(role -> refuseSecond(tables.put(role, file), file, role.phrase()));
            }
        }
        fleets = NumberedFiles.fleets(
                chosen.stream().filter(file -> file.fleet().isPresent()).toList(), tables, warnings::add);
        // An index often leaves the surveys out.
        surveyFiles.addAll((chosen.stream().anyMatch(LowestoftFile::hasSurveys) ? chosen : all)
                .stream().filter(LowestoftFile::hasSurveys).toList());
        List<LowestoftFile> tuning = surveyFiles.stream()
                .filter(file -> file.kind() == LowestoftFile.Kind.SURVEYS)
                .toList();
        if (tuning.size() > 1 && !(index.isPresent() && chosen.containsAll(tuning))) {
            refuseSecond(tuning.get(0), tuning.get(1), Message.of("error-content-surveys", "surveys"));
        }
        all.stream()
                .filter(file -> file.kind() != LowestoftFile.Kind.INDEX
                        && !tables.containsValue(file)
                        && fleets.stream().noneMatch(fleet -> fleet.files().containsValue(file))
                        && !surveyFiles.contains(file))
                .forEach(spare::add);
        this.index = index;
    }

    /** The set of an index file, or of a folder; nothing if there is no Lowestoft file. */
    public static Optional<LowestoftSet> at(Path path) {
        Path folder = Files.isDirectory(path) ? path : path.resolveSibling("");
        Optional<LowestoftFile> given =
                Files.isDirectory(path) ? Optional.empty() : LowestoftFile.of(InputFile.read(path));
        if (!Files.isDirectory(path)
                && given.filter(file -> file.kind() == LowestoftFile.Kind.INDEX).isEmpty()) {
            return Optional.empty();
        }
        List<Path> paths = InputFile.filesIn(folder, MOST_FILES);
        List<LowestoftFile> all =
                paths.stream().flatMap(file -> opened(file).stream()).toList();
        List<LowestoftFile> indexes = given.map(List::of)
                .orElseGet(() -> all.stream()
                        .filter(file -> file.kind() == LowestoftFile.Kind.INDEX)
                        .toList());
        if (indexes.size() > 1) {
            throw Place.of(folder.toString())
                    .fault(Message.of(
                                    "error-two-index-files",
                                    "there are two index files, {first} and {second}: name the one that is meant, in the place of the folder")
                            .with("first", indexes.get(0).name())
                            .with("second", indexes.get(1).name()));
        }
        return Optional.of(new LowestoftSet(folder, paths, all, indexes.stream().findFirst()))
                .filter(set -> !set.tables.isEmpty() || !set.fleets.isEmpty() || !set.surveyFiles.isEmpty());
    }

    public Optional<LowestoftFile> index() {
        return index;
    }

    public Map<Role, LowestoftFile> files() {
        return Collections.unmodifiableMap(tables);
    }

    public List<LowestoftFile> surveyFiles() {
        return List.copyOf(surveyFiles);
    }

    /** The Lowestoft files in the folder that are no input: spare ones, and results. */
    public List<LowestoftFile> spare() {
        return List.copyOf(spare);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    public List<LowestoftSurvey> surveys() {
        return LowestoftSurvey.numbered(
                surveyFiles.stream().flatMap(file -> file.surveys().stream()).toList());
    }

    /** The fleets of a set with several catches. Their files are not among {@link #files}. */
    public List<LowestoftFleet> fleets() {
        return fleets;
    }

    /** The fleets, or the one catch in numbers, or nothing. */
    public List<LowestoftFleet> catches() {
        return fleets.isEmpty() && table(Role.CATCH_NUMBERS).isPresent() ? List.of(unnumbered()) : fleets;
    }

    /** The catch in numbers of all fleets together. A cell is missing only if it is so in every fleet. */
    public Optional<Table> wholeCatch() {
        return catches().stream().map(LowestoftFleet::numbers).reduce(WholeCatch::ofFleets);
    }

    /** SAM's files of a catch that is known only as the sum of several fleets'. */
    public List<Path> summedCatches() {
        return paths.stream().filter(path -> isNamed(path, SUMMED_CATCH)).toList();
    }

    /** The folder's files that hold a catch, but are not part of the set. */
    public List<Path> spareCatches() {
        // SAM's files often all have the type of a catch, so a type alone proves nothing there.
        Stream<Path> found = spare.stream()
                .filter(file -> isNamed(file.file().path(), CATCH_NAME)
                        || (file.role().filter(Role::isCatch).isPresent()
                                && (!bySam || CATCH_TITLE.matcher(file.title()).matches())))
                .map(file -> file.file().path());
        return Stream.concat(found, summedCatches().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A role's table. The catch's are those of the whole catch, discards included. */
    public Optional<Table> table(Role role) {
        return unnumbered().table(role);
    }

    /** The files that belong to no numbered fleet, as if they were one. */
    public LowestoftFleet unnumbered() {
        return new LowestoftFleet(LowestoftFleet.ONLY, files());
    }

    private static boolean isNamed(Path file, Pattern name) {
        return name.matcher(String.valueOf(file.getFileName())).matches();
    }

    private List<LowestoftFile> listedIn(LowestoftFile index, Path folder, List<LowestoftFile> all) {
        List<LowestoftFile> listed = new ArrayList<>();
        for (TextLine line : index.body(warnings::add).stream()
                .skip(1)
                .filter(line -> !line.text().matches("\\*+"))
                .limit(MOST_FILES)
                .toList()) {
            String name = line.text().replace('\\', '/').replaceAll("^\"|\"$", "");
            String last = name.substring(name.lastIndexOf('/') + 1);
            Optional<Path> exact = InputFile.resolve(folder, name).filter(Files::isRegularFile);
            Optional<LowestoftFile> found = exact.isPresent()
                    ? all.stream()
                            .filter(file -> file.file().path().equals(exact.get()))
                            .findFirst()
                            .or(() -> opened(exact.get()))
                    : all.stream()
                            .filter(file -> file.name().equalsIgnoreCase(last))
                            .findFirst();
            found.filter(file -> !listed.contains(file)).ifPresent(listed::add);
            if (found.isEmpty()) {
                Message leftOut = exact.isPresent()
                        ? Message.of(
                                "listed-file-not-lowestoft",
                                "{place}: {file} has no Lowestoft header, and is left out.")
                        : Message.of("listed-file-missing", "{place}: {file} is not there, and is left out.");
                warnings.add(leftOut.with("file", Place.of(name)).at(line.place()));
            }
        }
        return listed;
    }

    /** Such folders hold files of every other kind too, but a file with one of SAM's names must be what it says. */
    private static Optional<LowestoftFile> opened(Path path) {
        boolean expected = Role.named(path).isPresent()
                || String.valueOf(path.getFileName()).equalsIgnoreCase("survey.dat");
        Optional<LowestoftFile> file =
                expected || InputFile.isSmall(path) ? LowestoftFile.of(InputFile.read(path)) : Optional.empty();
        if (expected && file.isEmpty()) {
            OtherFormats.refuse(InputFile.read(path));
            throw Place.of(path.toString())
                    .fault(
                            Message.of(
                                    "error-no-lowestoft-header",
                                    "this has no Lowestoft header: a table needs a title, then lines for sex and type, years, ages and the format code"));
        }
        return file;
    }

    private static void refuseSecond(@Nullable LowestoftFile first, LowestoftFile second, Message meaning) {
        if (first != null) {
            throw second.file()
                    .place()
                    .fault(Message.of(
                                    "error-two-files-of-one-role",
                                    "{first} and {second} both hold the {content}: move one away, or list the right one in an index file")
                            .with("first", first.name())
                            .with("second", second.name())
                            .with("content", meaning));
        }
    }
}
