package org.telltale.leaderboard.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.telltale.notation.Json;

/** JSON Merge Patch, RFC 7386. */
public final class MergePatch {
    private MergePatch() {}

    /** A patch cannot set a member to null, so the board leaves such members out. Lists are replaced whole, and keep theirs. */
    public static ObjectNode withoutNulls(ObjectNode tree) {
        for (JsonNode member : tree.removeNulls()) {
            if (member instanceof ObjectNode object) {
                withoutNulls(object);
            }
        }
        return tree;
    }

    /** What turns one object into another. It is empty if they are equal. */
    public static ObjectNode between(JsonNode before, JsonNode after) {
        ObjectNode patch = Json.object();
        before.fieldNames().forEachRemaining(name -> {
            if (!after.has(name)) {
                patch.putNull(name);
            }
        });
        for (Map.Entry<String, JsonNode> member : after.properties()) {
            JsonNode old = before.path(member.getKey());
            JsonNode value = member.getValue();
            if (!old.equals(value)) {
                patch.set(member.getKey(), old.isObject() && value.isObject() ? between(old, value) : value);
            }
        }
        return patch;
    }
}
