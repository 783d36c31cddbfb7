package org.crosspoint.study.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.installed.CodeDigest;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.TextFiles;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.report.Product;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Shard;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Says which sweep a journal belongs to. It carries the model and the study, so that shards can be merged anywhere.
 *
 * @param code the digest of the code that solves the points, drop-ins included; null if version 0.1 wrote the journal
 * @param fingerprint of the product's version, the code, the model, its traces and the study
 * @param model the text of a model whose only study is the sweep, compressed and in Base64
 */
public record JournalHeader(String product, @Nullable String code, String fingerprint, Shard shard, String model) {
    public static JournalHeader of(Plan plan, Shard shard) {
        byte[] text = plan.modelText().getBytes(StandardCharsets.UTF_8);
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(Base64.getEncoder().wrap(packed))) {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String product = Product.nameAndVersion();
        String code = codeOf(plan.analysis().solvers());
        String digest = UUID.nameUUIDFromBytes(
                        (product + code + checksums(plan.traces()) + new String(text, StandardCharsets.UTF_8))
                                .getBytes(StandardCharsets.UTF_8))
                .toString();
        return new JournalHeader(
                product, code, digest.replace("-", ""), shard, packed.toString(StandardCharsets.US_ASCII));
    }

    /** The sweep, read back; {@code place} names the journal in messages. */
    public Plan plan(Solvers solvers, String place) {
        if (!product.equals(Product.nameAndVersion())) {
            throw new InputException(place + " was written by " + product + ", and this is " + Product.nameAndVersion()
                    + ". Merge it with the version that wrote it.");
        }
        try (var in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(model)))) {
            Network network = XpnetFiles.parse(TextFiles.read(in, place), place);
            return Plan.of(network, network.getStudies().get(0), solvers);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(place + ": the model in it is damaged. Delete it and run it again.", e);
        }
    }

    public boolean hasCodeOf(JournalHeader other) {
        return product.equals(other.product) && Objects.equals(code, other.code);
    }

    /** Whether these solvers, in this build, would give the journal's figures. */
    public boolean hasCodeOf(Solvers solvers) {
        return codeOf(solvers).equals(code);
    }

    boolean matches(JournalHeader other) {
        return fingerprint.equals(other.fingerprint) && shard.equals(other.shard);
    }

    /** So that no point of a trace that has since changed is taken over. */
    private static String checksums(List<String> files) {
        var sums = new StringBuilder();
        for (String file : files) {
            try (var in = new CheckedInputStream(new FileInputStream(file), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                sums.append(in.getChecksum().getValue()).append(' ');
            } catch (IOException e) {
                // The points that need it say what is wrong.
                sums.append("unread ");
            }
        }
        return sums.toString();
    }

    private static String codeOf(Solvers solvers) {
        return CodeDigest.of(solvers.all(), JournalHeader.class);
    }
}
