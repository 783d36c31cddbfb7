package org.crosspoint.study.run;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.PointStore;

/**
 * The finished points of a sweep, in a file to which each is added as it finishes. Memory holds only where they are. A
 * shard is a journal too.
 */
public final class Journal implements PointStore {
    private static final long BETWEEN_SYNCS = TimeUnit.SECONDS.toNanos(1);

    /** Windows lets nobody else read what is locked, so the lock is on a byte that no journal reaches. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final RandomAccessFile file;
    private final long[] offsets;
    private final int[] lengths;
    private long lastSync = System.nanoTime();
    private boolean released;

    private Journal(Path path, int size) throws IOException {
        this.path = path;
        // Unlike a channel, this kind of file is not closed when a thread is interrupted.
        file = new RandomAccessFile(path.toFile(), "rw");
        offsets = new long[size];
        lengths = new int[size];
    }

    /**
     * Starts a journal, or takes up the one that is there.
     *
     * @throws InputException if the file is something else, is in use, or cannot be written
     */
    static Journal open(Path path, JournalHeader header, int size, boolean resume) {
        try {
            var journal = new Journal(path, size);
            try {
                journal.lock();
                journal.start(header, resume);
            } catch (IOException | InputException e) {
                journal.file.close();
                throw e;
            }
            return journal;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** A journal that is never resumed, and is deleted when it is closed. */
    public static Journal temporary(JournalHeader header, int size) {
        try {
            Journal journal = open(Files.createTempFile("crosspoint-", ".partial"), header, size, false);
            journal.release();
            return journal;
        } catch (IOException e) {
            throw unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    Path path() {
        return path;
    }

    public synchronized boolean has(int index) {
        return lengths[index] > 0;
    }

    /** Once this returns, the point survives the end of the process. */
    public synchronized void add(Point point) {
        byte[] line = JournalLines.encode(point);
        try {
            long end = file.length();
            file.seek(end);
            file.write(line);
            note(point, end, line.length);
            if (!released && System.nanoTime() - lastSync > BETWEEN_SYNCS) {
                file.getFD().sync();
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    @Override
    public Stream<Point> points() {
        return IntStream.range(0, offsets.length).filter(this::has).mapToObj(this::read);
    }

    @Override
    public synchronized void release() {
        released = true;
    }

    @Override
    public synchronized void close() {
        try {
            if (!released) {
                file.getFD().sync();
            }
            file.close();
            if (released) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private synchronized Point read(int index) {
        try {
            var line = new byte[lengths[index]];
            file.seek(offsets[index]);
            file.readFully(line);
            return JournalLines.decode(line, Point.class)
                    .orElseThrow(() -> new IOException("it was changed while in use"));
        } catch (IOException e) {
            throw new InputException("Cannot read " + path + ": " + e.getMessage(), e);
        }
    }

    private void lock() {
        boolean free;
        try {
            free = file.getChannel().tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException e) {
            free = false;
        } catch (IOException e) {
            // Some cluster file systems have no locks. There the scheduler must not run one shard twice at once.
            free = true;
        }
        if (!free) {
            throw new InputException(path + " is in use by a sweep that is still running.");
        }
    }

    private void start(JournalHeader header, boolean resume) throws IOException {
        var lines = new JournalLines(new FileInputStream(file.getFD()), path.toString());
        Optional<JournalHeader> found = lines.header();
        if (found.isPresent() && resume) {
            if (!found.get().hasCodeOf(header)) {
                throw new InputException(
                        path + " holds points from another build of Crosspoint, or from other"
                                + " drop-ins, whose figures may differ. Finish it with those, or start it again with --no-resume.");
            }
            if (!found.get().matches(header)) {
                throw new InputException(
                        path + " holds the points of another sweep or shard. Name another file, or delete it.");
            }
            lines.points(this::note);
            endLastLine();
        } else {
            file.setLength(0);
            file.write((JournalLines.SIGNATURE + "\n").getBytes(StandardCharsets.UTF_8));
            file.write(JournalLines.encode(header));
        }
    }

    /** A line that was torn must not swallow the next. */
    private void endLastLine() throws IOException {
        file.seek(file.length() - 1);
        if (file.read() != '\n') {
            file.write('\n');
        }
    }

    private void note(Point point, long offset, int length) {
        offsets[point.index()] = offset;
        lengths[point.index()] = length;
    }

    private static InputException unwritable(Path path, IOException cause) {
        return new InputException("Cannot keep the finished points in " + path + ": " + cause.getMessage(), cause);
    }
}
