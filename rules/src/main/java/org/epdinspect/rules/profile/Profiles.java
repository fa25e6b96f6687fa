package org.epdinspect.rules.profile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.TextFiles;

/** Every known revision of every model. Immutable. */
public final class Profiles {
    private static final Profiles BUILT_IN = new Profiles(Stream.of(
                    "OKRA0213RWS800F41",
                    "OKRA0266BNS800F34",
                    "DEPG0213BNS800F41",
                    "MF-12132-M001F-H",
                    "WAVESHARE-2.13-V1")
            .map(id -> resource(id + ".yaml"))
            .toList());

    private final List<Profile> profiles;

    private Profiles(List<Profile> profiles) {
        this.profiles = List.copyOf(profiles);
    }

    public static Profiles builtIn() {
        return BUILT_IN;
    }

    /** The built-in profiles and the folder's {@code .yaml} and {@code .yml} files. The folder need not exist. */
    public static Profiles load(Path plantFolder) {
        Profiles all = BUILT_IN;
        for (Path file : yamlFiles(plantFolder)) {
            Profile profile = Profile.parse(file.toString(), TextFiles.read(file, Profile.MAX_BYTES));
            try {
                all = all.with(profile);
            } catch (BadInput e) {
                throw new BadInput("{0}: {1}", "{0}：{1}", file, e.text());
            }
        }
        return all;
    }

    /** Adds a model or a revision. A revision that exists with other content is refused: results cite it. */
    public Profiles with(Profile profile) {
        List<Profile> known = revisions(profile.id());
        if (known.contains(profile)) {
            return this;
        }
        if (!known.isEmpty() && !known.get(0).id().equals(profile.id())) {
            throw new BadInput(
                    "The model {0} is spelt {1}.",
                    "型号 {0} 应写作 {1}。", profile.id(), known.get(0).id());
        }
        if (known.stream().anyMatch(other -> other.revision() == profile.revision())) {
            throw new BadInput(
                    "Revision {1} of {0} exists with other content. Give this one revision {2}.",
                    "{0} 的第 {1} 版已存在且内容不同。请将此文件改为第 {2} 版。",
                    profile.id(),
                    profile.revision(),
                    get(profile.id()).revision() + 1);
        }
        List<Profile> all = new ArrayList<>(profiles);
        all.add(profile);
        return new Profiles(all);
    }

    /** The latest revision of a model, named in any letter case. */
    public Profile get(String id) {
        List<Profile> known = revisions(id);
        if (known.isEmpty()) {
            throw new BadInput(
                    "There is no model \"{0}\". The models are: {1}.",
                    "没有型号“{0}”。可用型号：{1}。", id, all().stream().map(Profile::id).collect(Collectors.joining(", ")));
        }
        return known.get(known.size() - 1);
    }

    public Profile get(String id, int revision) {
        Profile latest = get(id);
        return find(id, revision)
                .orElseThrow(() -> new BadInput(
                        "{0} has no revision {1}; its latest is {2}.",
                        "{0} 没有第 {1} 版；最新为第 {2} 版。", latest.id(), revision, latest.revision()));
    }

    public Optional<Profile> find(String id, int revision) {
        return revisions(id).stream().filter(p -> p.revision() == revision).findFirst();
    }

    /** A model's revisions, the oldest first; none if it is unknown. */
    public List<Profile> revisions(String id) {
        return profiles.stream()
                .filter(profile -> profile.id().equalsIgnoreCase(id.strip()))
                .sorted(Comparator.comparingInt(Profile::revision))
                .toList();
    }

    /** The latest revision of each model. */
    public List<Profile> all() {
        Map<String, Profile> latest = new LinkedHashMap<>();
        profiles.forEach(p -> latest.merge(p.id(), p, (a, b) -> a.revision() > b.revision() ? a : b));
        return List.copyOf(latest.values());
    }

    private static List<Path> yamlFiles(Path folder) {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Profiles::isProfile).sorted().toList();
        } catch (IOException e) {
            throw new BadInput(
                    "The profile folder {0} cannot be read: {1}", "无法读取型号配置文件夹 {0}：{1}", folder, e.toString());
        }
    }

    /** Notepad may append {@code .txt} unseen; skipping such a file would judge by the wrong limits. */
    private static boolean isProfile(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("[^.~].*\\.ya?ml(\\.txt)?");
    }

    private static Profile resource(String name) {
        try (InputStream in = Objects.requireNonNull(Profiles.class.getResourceAsStream(name), name)) {
            return Profile.parse(name, TextFiles.decode(name, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
