package org.crosspoint.topology.trace;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.crosspoint.model.Operation;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Units;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads a file of timed packets one by one, in constant memory. Whatever is wrong with it is an {@link InputException}
 * that names the file and the line.
 */
public final class TraceReader implements AutoCloseable {
    /** A simulation tells times apart up to here. */
    private static final double LATEST = 1e12;

    private static final int LARGEST = 10_000;
    private static final Pattern COMMENT = Pattern.compile("\\s*(#+|//|%|\"?sep=)");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"]*[-+.]?\\d.*");

    private final Path file;
    private final BufferedReader in;
    private final Layout layout;
    private final NumberColumn times;
    private final NumberColumn sizes;
    private @Nullable String ahead;
    private long line;
    private List<String> row = List.of();
    private double time;
    private OptionalDouble size = OptionalDouble.empty();
    private Optional<Operation> operation = Optional.empty();

    /** @param units what gives times and sizes with a unit their meaning */
    public TraceReader(Path file, Units units) {
        this.file = file;
        in = open(file);
        try {
            layout = readHeadings();
            times = new NumberColumn(Column.TIME, Measure.CYCLES, layout, units);
            sizes = new NumberColumn(Column.SIZE, Measure.FLITS, layout, units);
        } catch (InputException e) {
            close();
            throw error(e.getMessage());
        }
    }

    /** Whether a line heads a time, a source and a destination. */
    public static boolean isTraceHeading(String line) {
        try {
            return Layout.headed(COMMENT.matcher(line).replaceFirst(""))
                    .missing()
                    .isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    /** Goes on to the next packet, and returns whether there is one. */
    public boolean next() {
        try {
            for (String text = readLine(); text != null; text = readLine()) {
                row = isComment(text) ? List.of() : layout.cells().of(text);
                if (!row.isEmpty()) {
                    readPacket();
                    return true;
                }
            }
            return false;
        } catch (InputException e) {
            throw error(e.getMessage());
        }
    }

    /** In cycles. Times never fall. */
    public double time() {
        return time;
    }

    public String source() {
        return layout.cell(row, Column.SOURCE);
    }

    public String destination() {
        return layout.cell(row, Column.DESTINATION);
    }

    /** Its data, in flits. */
    public OptionalDouble size() {
        return size;
    }

    /** Whether it has a size for which the file gives no unit. */
    boolean hasBareSize() {
        return size.isPresent() && sizes.wasBare();
    }

    public Optional<Operation> operation() {
        return operation;
    }

    /** Empty if it names none. */
    public String trafficClass() {
        return layout.cell(row, Column.CLASS);
    }

    /** A fault of the present line. */
    public InputException error(String fault) {
        return new InputException(
                file + (line > 0 ? ":" + line : "") + ": " + fault + (fault.matches("(?s).*[.?]") ? "" : "."));
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file may be compressed with gzip, and may be UTF-16 if it starts with the mark of that. */
    private static BufferedReader open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file.");
        }
        try {
            var bytes = new BufferedInputStream(Files.newInputStream(file));
            try {
                var plain = firstTwo(bytes) == 0x1f8b ? new BufferedInputStream(new GZIPInputStream(bytes)) : bytes;
                int mark = firstTwo(plain);
                return new BufferedReader(new InputStreamReader(
                        plain, mark == 0xfffe || mark == 0xfeff ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
            } catch (IOException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(file + ": it cannot be read (" + e.getMessage() + ").", e);
        }
    }

    private static int firstTwo(BufferedInputStream bytes) throws IOException {
        bytes.mark(2);
        int both = bytes.read() << Byte.SIZE | bytes.read();
        bytes.reset();
        return both;
    }

    private @Nullable String readLine() {
        String text = ahead;
        ahead = null;
        try {
            if (text == null) {
                text = in.readLine();
                line += text == null ? 0 : 1;
            }
        } catch (IOException e) {
            throw new InputException("the rest cannot be read (" + e.getMessage() + ")", e);
        }
        return line == 1 && text != null ? text.replace("\uFEFF", "") : text;
    }

    /** Scripts often write the headings as a comment, which must not leave the columns to be guessed. */
    private Layout readHeadings() {
        String comment = "";
        String text = readLine();
        for (; text != null && (isComment(text) || text.matches("[\\s,;]*")); text = readLine()) {
            comment = isTraceHeading(text) ? COMMENT.matcher(text).replaceFirst("") : comment;
        }
        if (text == null) {
            throw new InputException("the trace has no packets");
        }
        Layout headed = Layout.headed(text);
        if (headed.missing().isEmpty()) {
            return headed;
        }
        ahead = text;
        if (!comment.isEmpty()) {
            Layout given = Layout.headed(comment);
            return new Layout(Cells.like(text), given.width(), given.places(), given.units());
        }
        if (STARTS_WITH_NUMBER.matcher(text).matches()) {
            return Layout.inOrder(text);
        }
        throw new InputException(
                "no column is headed " + headed.missing().orElseThrow().word()
                        + ". A trace starts with headings such as time,source,destination,size");
    }

    private static boolean isComment(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && COMMENT.matcher(text).lookingAt();
    }

    private void readPacket() {
        if (row.size() > layout.width()) {
            throw new InputException("the line has more cells than the trace has columns. If commas are decimal marks,"
                    + " separate the cells with semicolons");
        }
        double before = time;
        time = times.of(needed(Column.TIME));
        if (time < before) {
            throw new InputException("the trace is out of order: this packet is at cycle " + Numbers.exact(time)
                    + ", and the one before at " + Numbers.exact(before) + ". Sort the lines by time");
        }
        if (time > LATEST) {
            throw new InputException(
                    "the time is past cycle " + Numbers.brief(LATEST) + ". Count from the start of the trace");
        }
        needed(Column.SOURCE);
        needed(Column.DESTINATION);
        String cell = layout.cell(row, Column.SIZE);
        size = cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sizes.of(cell));
        if (size.orElse(0) > LARGEST) {
            throw new InputException("the size is more than " + LARGEST + " flits. Split the packet");
        }
        String named = layout.cell(row, Column.OPERATION);
        operation = named.isEmpty() ? Optional.empty() : Optional.of(operationOf(named));
    }

    private String needed(Column column) {
        String cell = layout.cell(row, column);
        if (cell.isEmpty()) {
            throw new InputException("the packet has no " + column.word());
        }
        return cell;
    }

    /** By its name, or a usual short form such as R or WR. */
    public static Operation operationOf(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "read", "r", "rd", "load" -> Operation.READ;
            case "write", "w", "wr", "store" -> Operation.WRITE;
            case "send", "s" -> Operation.SEND;
            default -> throw new InputException("'" + cell + "' is not an operation. Write read, write or send");
        };
    }
}
