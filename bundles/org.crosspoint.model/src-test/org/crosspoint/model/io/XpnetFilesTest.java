package org.crosspoint.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XpnetFilesTest {
    private static final String CLEAN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <xpnet:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xpnet="http://www.crosspoint.org/xpnet/1" bufferDepth="unlimited">
              <workloads id="w" name="main" hotNode="m" includeSelf="true">
                <source xsi:type="xpnet:OpenSource" rate="0.25"/>
                <transactions requestFlits="3"/>
              </workloads>
              <nodes xsi:type="xpnet:Processor" id="p" name="Größe &lt;1&gt;"><ports id="a" name="out"/></nodes>
              <nodes xsi:type="xpnet:Memory" id="m" name="M" queueCapacity="2"><ports id="b" name="in"/></nodes>
              <links id="l" source="a" target="b" linkLatency="1.5"/>
            </xpnet:Network>
            """;

    @TempDir
    Path folder;

    private static String saved(Network network) throws IOException {
        var out = new ByteArrayOutputStream();
        XpnetFiles.write(network, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void savingAndLoadingKeepsEverything() throws IOException {
        Network network = XpnetFiles.parse(CLEAN, "clean");
        network.setDescription("two\nlines\tand \"quotes\" in 中文 😀");
        Network again = XpnetFiles.parse(saved(network), "saved");
        assertTrue(EcoreUtil.equals(network, again));
        assertEquals("Größe <1>-M", Names.of(again.getLinks().get(0)));
        assertFalse(((Processor) again.getNodes().get(0)).isSetInjection());
    }

    @Test
    void missingCopiedAndMalformedIdsAreReplacedOnSaving() throws IOException {
        Network network = XpnetFiles.parse(CLEAN, "clean");
        network.getNodes().add(EcoreUtil.copy(network.getNodes().get(1)));
        network.getNodes().get(0).setId("two words");
        network.getLinks().get(0).getSource().setId(null);
        Network again = XpnetFiles.parse(saved(network), "saved");
        assertEquals(3, again.getNodes().size());
        assertSame(again.getNodes().get(1), again.getWorkloads().get(0).getHotNode());
        assertSame(again.getNodes().get(0), again.getLinks().get(0).getSource().getNode());
    }

    @Test
    void aSmallEditChangesOneLine() throws IOException {
        Network network = XpnetFiles.parse(CLEAN, "clean");
        List<String> before = saved(network).lines().toList();
        network.getNodes().get(1).setName("Bank");
        network.getNodes().move(0, 1);
        assertEquals(
                1, saved(network).lines().filter(line -> !before.contains(line)).count());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, UTF-8",
        "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-16",
        "UTF-16LE, false, UTF-16",
        "UTF-8, false, UTF-16",
        "windows-1252, false, windows-1252"
    })
    void readsFilesAsPeopleSaveThem(String charset, boolean marked, String declared) throws IOException {
        String text = (marked ? Character.toString(0xFEFF) : "")
                + CLEAN.replace("UTF-8", declared).replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("a.xpnet"), text.getBytes(Charset.forName(charset)));
        assertTrue(EcoreUtil.equals(XpnetFiles.parse(CLEAN, "clean"), XpnetFiles.load(file)));
    }

    @Test
    void neverGuessesACodePage() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xpnet"), CLEAN, StandardCharsets.ISO_8859_1);
        assertEquals(
                file + ":7: this is not UTF-8 text. Save the file as UTF-8.",
                assertThrows(InputException.class, () -> XpnetFiles.load(file)).getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            xpnet/1            | xpnet/2                    | 2 | format version 2
            crosspoint.org     | example.invalid            | 2 | not a Crosspoint network
            rate="0.25"        | rate="NaN"                 | 4 | 'NaN' is not a number
            rate="0.25"        | rate="0,25"                | 4 | decimal point
            rate=              | rtae=                      | 4 | Did you mean 'rate'?
            includeSelf="true" | includeSelf="yes"          | 3 | includeSelf cannot be 'yes'
            OpenSource         | Switch                     | 4 | cannot have the xsi:type
            target="b"         | target="c"                 | 9 | no Port in this file has that id
            target="b"         | target="m"                 | 9 | no Port in this file has that id
            hotNode="m"        | hotNode="other.xpnet#m"    | 3 | no Memory in this file
            id="b"             | id="a"                     | 8 | already used on line 7
            "2"                | "2.5"                      | 8 | whole number or unlimited
            "3"/>              | "3"/>oops                  | 6 | stray text
            </xpnet:Network>   | ` `                        | 11 | well-formed
            """)
    void namesTheLineAndTheFault(String original, String replacement, int line, String fault) {
        String message = assertThrows(
                        InputException.class, () -> XpnetFiles.parse(CLEAN.replace(original, replacement), "f"))
                .getMessage();
        assertTrue(message.startsWith("f:" + line + ": ") && message.contains(fault), message);
    }

    @Test
    void loadsNoExternalEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        for (String lead : List.of("", "<!-- xmlns -->")) {
            String text = CLEAN.replace(
                    "<xpnet:Network", lead + "<!DOCTYPE n [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><xpnet:Network");
            assertTrue(assertThrows(InputException.class, () -> XpnetFiles.parse(text, "f"))
                    .getMessage()
                    .contains("DOCTYPE"));
        }
    }

    @Test
    void aDamagedFileIsRefusedOrReadsBackAsItWasRead() throws IOException {
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int at = random.nextInt(CLEAN.length());
            int end = Math.min(CLEAN.length(), at + random.nextInt(trial % 10 == 0 ? 200 : 3));
            String text = CLEAN.substring(0, at) + "<>&\"=/ -9e.x:".charAt(random.nextInt(13)) + CLEAN.substring(end);
            Network network;
            try {
                network = XpnetFiles.parse(text, "f");
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)f:\\d+: .+"), e.getMessage());
                refused++;
                continue;
            }
            ModelCheck.hardware(network).forEach(Problem::message);
            String once = saved(network);
            assertEquals(once, saved(XpnetFiles.parse(once, "f")), text);
        }
        assertTrue(refused > 2000);
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xpnet"), CLEAN);
        assertThrows(
                InputException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(1);
                    throw new IOException("the disk is full");
                }));
        Network unwritable = XpnetFiles.load(file);
        unwritable.setName("bell " + (char) 7);
        assertThrows(InputException.class, () -> XpnetFiles.save(unwritable, file));
        assertEquals(CLEAN, Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
