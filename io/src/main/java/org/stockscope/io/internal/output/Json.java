package org.stockscope.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A JSON object, built member by member. */
public final class Json {
    private final Map<String, Member> members = new LinkedHashMap<>();

    private final Map<String, Json> objects = new HashMap<>();

    @FunctionalInterface
    private interface Member {
        void write(JsonGenerator json) throws IOException;
    }

    public Json put(String key, String text) {
        return add(key, json -> json.writeString(text));
    }

    /** A text, or else {@code null}. */
    public Json put(String key, Optional<String> text) {
        return text.map(given -> put(key, given)).orElseGet(() -> add(key, JsonGenerator::writeNull));
    }

    /** A number; {@code null} if it is not finite, which JSON cannot say. */
    public Json put(String key, double number) {
        String digits = number == (int) number ? Integer.toString((int) number) : Csv.digits(number);
        return add(key, json -> json.writeRawValue(digits.isEmpty() ? "null" : digits));
    }

    public Json put(String key, List<String> texts) {
        return add(key, json -> json.writeArray(texts.toArray(String[]::new), 0, texts.size()));
    }

    public Json put(String key, boolean truth) {
        return add(key, json -> json.writeBoolean(truth));
    }

    public Json putAll(String key, List<Json> items) {
        return add(key, json -> {
            json.writeStartArray();
            for (Json item : items) {
                item.write(json);
            }
            json.writeEndArray();
        });
    }

    public Json put(String key, Json object) {
        return add(key, object::write);
    }

    /** The object under a key, which is added if it is not there yet. */
    public Json member(String key) {
        return objects.computeIfAbsent(key, unused -> {
            Json object = new Json();
            put(key, object);
            return object;
        });
    }

    public Content content() {
        return out -> {
            Separators spacing = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            JsonGenerator json = new JsonFactory().createGenerator(out);
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(spacing).withObjectIndenter(lines).withArrayIndenter(lines));
            write(json);
            json.writeRaw('\n');
            json.flush();
        };
    }

    private Json add(String key, Member member) {
        members.put(key, member);
        return this;
    }

    private void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Member> member : members.entrySet()) {
            json.writeFieldName(member.getKey());
            member.getValue().write(json);
        }
        json.writeEndObject();
    }
}
