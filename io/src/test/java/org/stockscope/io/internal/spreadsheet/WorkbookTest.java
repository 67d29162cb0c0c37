package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.input.InputFile;

class WorkbookTest {
    /** A workbook as a spreadsheet saves it: a sheet Données with these cells in B, beside years in A, and a date style. */
    private static InputFile book(String... cells) throws IOException {
        String main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        String kinds = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String rows = IntStream.range(0, cells.length)
                .mapToObj(i -> "<row r=\"%d\">%s<c r=\"B%d\"%s</c></row>"
                        .formatted(
                                i + 2,
                                cells[i].startsWith("@")
                                        ? "<c r=\"A%d\" s=\"1\"><v>%s</v></c>".formatted(i + 2, cells[i].substring(1))
                                        : "<c r=\"A%d\"><v>%d</v></c>".formatted(i + 2, 2001 + i),
                                i + 2,
                                cells[i].startsWith("@") ? "><v>1</v>" : cells[i]))
                .collect(Collectors.joining());
        return zip(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + kinds
                                + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"" + kinds
                                + "styles+xml\"/></Types>",
                "xl/styles.xml",
                        "<styleSheet " + main
                                + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                        "<workbook " + main
                                + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets><sheet name=\"Données\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"a\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet " + main
                                + "><sheetData><row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>Année</t></is></c><c r=\"B1\" t=\"inlineStr\"><is><t>Captures (t)</t></is></c></row>"
                                + rows + "</sheetData></worksheet>"));
    }

    private static InputFile zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new InputFile(Path.of("pêche.xlsx"), bytes.toByteArray());
    }

    @Test
    void formulasCountByTheirSavedValueAndTextByItsNumber() throws IOException {
        InputFile file = book(
                "><v>1.234</v>",
                "><f>B2*2</f><v>2.468</v>",
                " t=\"inlineStr\"><is><t>1 200,5</t></is>",
                " t=\"str\"><f>IF(1,\"\")</f><v></v>",
                "><v>7</v>");
        assertThat(Arrays.toString(TableReader.read(file, Selection.ofSheet(Optional.of("donnees")))
                        .values()
                        .toArray()))
                .isEqualTo("[1.234, 2.468, 1200.5, NaN, 7.0]");
        assertThat(TableReader.read(
                                file,
                                new Selection(
                                        Optional.empty(),
                                        Optional.of("captures"),
                                        Optional.empty(),
                                        Optional.of("A1:B3"),
                                        Optional.empty(),
                                        Map.of(),
                                        Optional.empty()))
                        .rows())
                .isEqualTo(2);
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(book("><v>1.5</v>", "><v>7</v>").stream())) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                parts.put(
                        part.getName(),
                        new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceAll("<[^<]*styles\\.xml[^>]*>", ""));
            }
        }
        assertThat(parts.remove("xl/styles.xml")).isNotNull();
        assertThat(TableReader.read(zip(parts), Selection.ALL).values()).containsExactly(1.5, 7.0);
    }

    /** Day 36892 of a spreadsheet is 1 January 2001. */
    @Test
    void datesAreMonths() throws IOException {
        Timeline times = TableReader.read(book("@36892", "@36923", "@36951"), Selection.ALL)
                .span();
        assertThat(new double[] {times.at(0), times.step()})
                .containsExactly(new double[] {2001, 1 / 12.0}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "` t=\"e\"><f>1/0</f><v>#DIV/0!</v>`|'#DIV/0!' is not a number",
                "><f>B2*2</f>|without a saved value",
                "` s=\"1\"><v>37012</v>`|'2001-05-01' is not a number",
                "` t=\"b\"><v>1</v>`|is not a number"
            })
    void aWrongCellIsRefusedByItsName(String cell, String problem) {
        assertThatThrownBy(() -> TableReader.read(book("><v>1</v>", cell), Selection.ALL))
                .hasMessageContaining("pêche.xlsx#Données, cell B3")
                .hasMessageContaining(problem);
    }

    @Test
    void otherKindsOfWorkbookAreToldHowToBeSaved() {
        assertThatThrownBy(() -> TableReader.read(zip(Map.of("content.xml", "")), Selection.ALL))
                .hasMessageContaining(".ods")
                .hasMessageContaining("Save As");
        assertThatThrownBy(() -> TableReader.read(new InputFile(Path.of("old.xls"), new byte[9]), Selection.ALL))
                .hasMessageContaining("Save As");
    }
}
