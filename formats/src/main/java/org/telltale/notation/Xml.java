package org.telltale.notation;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.BadInput;

/** Steps through XML within the limits. It never reads a document type, so it knows no entities but XML's own five. */
public final class Xml {
    private static final String FORBIDDEN = "it holds a character or a declaration that XML does not allow";

    private final XMLStreamReader events;
    private final Set<String> names = new HashSet<>();
    private int depth;
    private int line = 1;
    private long charsSinceEvent;
    private boolean hasDocumentType;

    public Xml(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Makers use prefixes that they never declared.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        events = factory.createXMLStreamReader(new Metered(text));
    }

    /** The parser holds a whole tag or comment in memory before it reports it. */
    private final class Metered extends Reader {
        private final Reader text;
        private boolean begun;

        Metered(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (!begun && length > 0) {
                begun = true;
                return first(buffer, offset, length);
            }
            int count = text.read(buffer, offset, length);
            charsSinceEvent += count;
            check(Ceiling.XML_RUN, charsSinceEvent);
            return count;
        }

        /** XML allows no space before its declaration, but editors leave some. */
        private int first(char[] buffer, int offset, int length) throws IOException {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            if (first < 0) {
                return first;
            }
            buffer[offset] = (char) first;
            return 1 + Math.max(0, text.read(buffer, offset + 1, length - 1));
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }

    /** Moves to the next element inside the one at this depth, or returns false at that one's end. The document's is 0. */
    public boolean nextWithin(int outerDepth) throws XMLStreamException {
        while (depth >= outerDepth && events.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** All the text in the element that has just begun, which this reads to its end. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
                check(Ceiling.XML_RUN, text.length());
            }
        }
        return text.toString();
    }

    private int next() throws XMLStreamException {
        int event = advance();
        charsSinceEvent = 0;
        line = Math.max(line, events.getLocation().getLineNumber());
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> {
                check(Ceiling.DEPTH, ++depth);
                names.add(events.getLocalName());
                for (int i = 0; i < events.getAttributeCount(); i++) {
                    names.add(events.getAttributePrefix(i));
                    names.add(events.getAttributeLocalName(i));
                }
            }
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(events.getPITarget());
            case XMLStreamConstants.DTD -> hasDocumentType = true;
            default -> {}
        }
        // The parser keeps every name that it has met.
        check(Ceiling.XML_NAMES, names.size());
        return event;
    }

    private int advance() throws XMLStreamException {
        try {
            return events.next();
        } catch (MissingResourceException e) {
            // The JDK has no words for some faults, and fails as it looks for them.
            throw new XMLStreamException(FORBIDDEN, events.getLocation(), e);
        }
    }

    private void check(Ceiling ceiling, long count) {
        if (count > ceiling.most()) {
            throw ceiling.refusal(place());
        }
    }

    /** For a format that never has one. */
    public void refuseDocumentType() {
        if (hasDocumentType) {
            throw new BadInput(place(), "a DOCTYPE stands before this, and is not allowed. Take it out");
        }
    }

    /** The root's is 1. */
    public int depth() {
        return depth;
    }

    /** Without its prefix. */
    public String name() {
        String name = events.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public @Nullable String attribute(String name) {
        return events.getAttributeValue(null, name);
    }

    public String place() {
        return "line " + line;
    }

    /** The parser's own words are for programmers, and follow the server's language. */
    public static String cause(XMLStreamException e) {
        return e.getNestedException() instanceof MissingResourceException
                ? FORBIDDEN
                : "it is damaged or cut short here. Save or export it again";
    }
}
