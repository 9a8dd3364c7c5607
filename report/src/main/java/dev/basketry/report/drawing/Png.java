package dev.basketry.report.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes marks as PNG. */
final class Png {
    /** 180 mm, a journal's full width, at 300 dots per inch. */
    private static final int WIDTH = 2126;

    private static final String DOTS_PER_METRE = "11811";
    /** Flat colours pack well enough at this, the second quickest level. */
    private static final float QUICK = 0.75f;

    private Png() {}

    static byte[] of(List<Mark> marks, int height) {
        double scale = (double) WIDTH / Canvas.WIDTH;
        BufferedImage image = new BufferedImage(WIDTH, (int) Math.ceil(height * scale), BufferedImage.TYPE_3BYTE_BGR);
        Raster.paint(marks, image, scale);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam packing = writer.getDefaultWriteParam();
        packing.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        packing.setCompressionQuality(QUICK);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), packing);
            IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
            resolution.setAttribute("pixelsPerUnitXAxis", DOTS_PER_METRE);
            resolution.setAttribute("pixelsPerUnitYAxis", DOTS_PER_METRE);
            resolution.setAttribute("unitSpecifier", "meter");
            IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            root.appendChild(resolution);
            metadata.mergeTree(root.getNodeName(), root);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, metadata), packing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
