package org.telltale.board;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.PhraseJson;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** The board's records to JSON and back. A member has its component's name, so renaming one changes the API and the stored format. */
public final class BoardCodec {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(OffsetDateTime.class, new TimeWriter(false))
                    .addKeySerializer(OffsetDateTime.class, new TimeWriter(true))
                    .addDeserializer(OffsetDateTime.class, new TimeReader())
                    .addKeyDeserializer(OffsetDateTime.class, new TimeKeyReader())
                    .addSerializer(Phrase.class, new PhraseWriter())
                    .addDeserializer(Phrase.class, new PhraseReader()))
            .annotationIntrospector(new RequiredUnlessNullable())
            .enumNamingStrategy(EnumNamingStrategies.KebabCaseStrategy.INSTANCE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            // While a cluster is upgraded, a newer scorer may write members that this reader does not know.
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private BoardCodec() {}

    public static byte[] bytes(@Nullable Object part) {
        try {
            return MAPPER.writeValueAsBytes(part);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of a record or a map. */
    public static ObjectNode object(Object part) {
        return MAPPER.valueToTree(part);
    }

    public static ArrayNode array(List<?> parts) {
        return MAPPER.valueToTree(parts);
    }

    /**
     * Returns null for JSON's null.
     *
     * @throws BadInput if the JSON does not have the type's shape
     */
    public static <T> @Nullable T read(ByteBuffer json, TypeReference<T> type) {
        try {
            return MAPPER.readValue(new ByteBufferBackedInputStream(json.duplicate()), type);
        } catch (IOException | DateTimeException e) {
            throw new BadInput("this is not a part of a board: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static final class TimeWriter extends JsonSerializer<OffsetDateTime> {
        private final boolean asKey;

        TimeWriter(boolean asKey) {
            this.asKey = asKey;
        }

        @Override
        public void serialize(OffsetDateTime time, JsonGenerator out, SerializerProvider provider) throws IOException {
            String text = Times.format(time.toInstant(), time.getOffset());
            if (asKey) {
                out.writeFieldName(text);
            } else {
                out.writeString(text);
            }
        }
    }

    private static final class TimeReader extends JsonDeserializer<OffsetDateTime> {
        @Override
        public OffsetDateTime deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return OffsetDateTime.parse(in.getText());
        }
    }

    private static final class TimeKeyReader extends KeyDeserializer {
        @Override
        public OffsetDateTime deserializeKey(String key, DeserializationContext context) {
            return OffsetDateTime.parse(key);
        }
    }

    private static final class PhraseWriter extends JsonSerializer<Phrase> {
        @Override
        public void serialize(Phrase phrase, JsonGenerator out, SerializerProvider provider) throws IOException {
            PhraseJson.write(phrase).serialize(out, provider);
        }
    }

    private static final class PhraseReader extends JsonDeserializer<Phrase> {
        @Override
        public Phrase deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return PhraseJson.read(Field.root(context.readTree(in)));
        }
    }

    /** A part that lacks a component is refused, and never becomes a record with a null where none may be. */
    private static final class RequiredUnlessNullable extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return member instanceof AnnotatedParameter parameter
                    && !((Executable) parameter.getMember())
                            .getAnnotatedParameterTypes()[parameter.getIndex()].isAnnotationPresent(Nullable.class);
        }
    }
}
