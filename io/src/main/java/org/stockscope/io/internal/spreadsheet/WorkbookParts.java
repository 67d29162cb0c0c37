package org.stockscope.io.internal.spreadsheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * A workbook's archive, within the limits and in a form that the library reads. As they stand, it fails on ISO dates, on Strict Open
 * XML and on names in filled-down formulas, and it cannot tell a formula that gave empty text from one that was never worked out.
 *
 * @param styled whether it has styles; without them the library cannot be asked for formats
 */
record WorkbookParts(InputFile archive, boolean styled) {
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Only a workbook with one of these is written anew, since that takes time. */
    private static final List<String> SIGNS = List.of("<f>", "<f ", ":f>", ":f ", "t=\"d\"", STRICT);

    static WorkbookParts of(InputFile file) throws IOException, XMLStreamException {
        Place place = file.place();
        try (ZipFile zip =
                ZipFile.builder().setByteArray(file.stream().readAllBytes()).get()) {
            if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw place.fault(Message.of("error-ods-or-xlsb", "this is an .ods or .xlsb workbook: {remedy}")
                        .with("remedy", Workbook.SAVE_AS));
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            Set<String> awkward = checked(zip, parts, place);
            return new WorkbookParts(
                    awkward.isEmpty() ? file : new InputFile(file.path(), rewritten(zip, parts, awkward)),
                    parts.stream().anyMatch(part -> part.getName().matches("(?i).*styles?\\d*\\.xml")));
        }
    }

    /** The parts to write anew. It counts what really comes out of all, since the sizes that an archive states can be false. */
    private static Set<String> checked(ZipFile zip, List<ZipArchiveEntry> parts, Place place) throws IOException {
        Set<String> awkward = new HashSet<>();
        byte[] buffer = new byte[1 << 16];
        long left = (long) Limits.UNZIPPED_MEGABYTES << 20;
        for (ZipArchiveEntry part : parts) {
            boolean matters = isSheet(part) || part.getName().matches("(?i).*workbook\\d*\\.xml(\\.rels)?");
            try (InputStream in = zip.getInputStream(part)) {
                String text = "";
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    left -= read;
                    if (left < 0) {
                        throw place.fault(Message.of(
                                        "error-workbook-too-large",
                                        "unzipped, the workbook is larger than the limit of {limit,whole} MB: copy the sheets that are needed into a new one")
                                .with("limit", Limits.UNZIPPED_MEGABYTES));
                    }
                    text = text.substring(Math.max(0, text.length() - STRICT.length()))
                            + new String(buffer, 0, read, ISO_8859_1);
                    if (matters && SIGNS.stream().anyMatch(text::contains)) {
                        awkward.add(part.getName());
                    }
                }
            }
        }
        return awkward;
    }

    private static boolean isSheet(ZipArchiveEntry part) {
        return part.getName().matches("(?i).*(worksheets/[^/]*|/sheet\\d*)\\.xml");
    }

    private static byte[] rewritten(ZipFile zip, List<ZipArchiveEntry> parts, Set<String> awkward)
            throws IOException, XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : parts) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    if (!awkward.contains(part.getName())) {
                        in.transferTo(out);
                    } else if (isSheet(part)) {
                        copySheet(in, out);
                    } else {
                        out.write(new String(in.readAllBytes(), ISO_8859_1)
                                .replace(STRICT, USUAL)
                                .getBytes(ISO_8859_1));
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** An ISO date becomes text, a formula is shared with no other cell, and only text keeps an empty value. */
    private static void copySheet(InputStream from, OutputStream to) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader in = factory.createXMLStreamReader(from);
        XMLStreamWriter out = XMLOutputFactory.newFactory().createXMLStreamWriter(to, "UTF-8");
        boolean holdsText = false;
        while (in.hasNext()) {
            int event = in.next();
            String name = in.isStartElement() ? in.getLocalName() : "";
            if (name.equals("f") || name.equals("v")) {
                String text = in.getElementText();
                if (name.equals("f") || holdsText || !text.isEmpty()) {
                    out.writeStartElement(name);
                    out.writeCharacters(name.equals("f") && text.isEmpty() ? "..." : text);
                    out.writeEndElement();
                }
            } else if (in.isStartElement()) {
                holdsText = "str".equals(in.getAttributeValue(null, "t"));
                out.writeStartElement(name);
                for (String key : List.of("r", "s", "t")) {
                    String value = in.getAttributeValue(null, key);
                    if (value != null) {
                        out.writeAttribute(key, key.equals("t") && value.equals("d") ? "str" : value);
                    }
                }
            } else if (in.isEndElement()) {
                out.writeEndElement();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                out.writeCharacters(in.getText());
            }
        }
        out.flush();
    }
}
