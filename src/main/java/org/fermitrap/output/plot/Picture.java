package org.fermitrap.output.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.fermitrap.output.SafeText;
import org.fermitrap.work.Refusal;
import org.w3c.dom.Element;

/** The picture formats, each drawing panels in a grid. */
public enum Picture {
    SVG,
    PNG;

    private static final int WIDTH = 760;
    private static final int HEIGHT = 480;
    private static final int PNG_SCALE = 2;

    /** The format that a file name asks for. Also refuses, before any work, a Java that cannot draw text. */
    public static Picture of(Path file) {
        for (Picture picture : values()) {
            if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + picture.name())) {
                requireFonts();
                return picture;
            }
        }
        throw new Refusal("cannot tell the picture format of " + file + "; end its name in .svg or .png");
    }

    /** Refuses a Java that cannot draw text. */
    public static void requireFonts() {
        System.setProperty("java.awt.headless", "true");
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).getStringBounds("0", new FontRenderContext(null, true, true));
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new Refusal(
                    "this Java has no fonts to label a plot with; install fontconfig,"
                            + " libfreetype6, libharfbuzz0b and fonts-dejavu-core",
                    e);
        }
    }

    public byte[] draw(List<Panel> panels) {
        int columns = panels.size() > 2 ? 2 : 1;
        Dimension size = new Dimension(WIDTH * columns, height(panels) * ((panels.size() + columns - 1) / columns));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (this == PNG) {
                BufferedImage image =
                        new BufferedImage(PNG_SCALE * size.width, PNG_SCALE * size.height, BufferedImage.TYPE_INT_RGB);
                Graphics2D canvas = image.createGraphics();
                canvas.scale(PNG_SCALE, PNG_SCALE);
                paint(panels, columns, size, canvas);
                ImageIO.setUseCache(false);
                ImageIO.write(image, "png", bytes);
            } else {
                SVGGraphics2D canvas = svgCanvas(size);
                paint(panels, columns, size, canvas);
                Element root = canvas.getRoot();
                root.setAttributeNS(null, "viewBox", "0 0 " + size.width + " " + size.height);
                // The labels are drawn as outlines, so screen readers and searches need them as text.
                Element description = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "desc");
                description.setTextContent(
                        SafeText.printable(panels.stream().map(Panel::describe).collect(Collectors.joining(" "))));
                root.insertBefore(description, root.getFirstChild());
                StringWriter text = new StringWriter();
                canvas.stream(root, text, false, false);
                bytes.write(withoutDoctype(text.toString()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("cannot draw in memory", e);
        }
        return bytes.toByteArray();
    }

    private static int height(List<Panel> panels) {
        return panels.stream().anyMatch(Panel.Stacked.class::isInstance) ? HEIGHT * 3 / 2 : HEIGHT;
    }

    /** Batik names a remote DTD, which strict XML readers refuse or try to fetch. */
    private static String withoutDoctype(String svg) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.substring(svg.indexOf("<svg"));
    }

    private static SVGGraphics2D svgCanvas(Dimension size) throws ParserConfigurationException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
        context.setComment(null);
        context.setPrecision(2);
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        canvas.setSVGCanvasSize(size);
        return canvas;
    }

    private static void paint(List<Panel> panels, int columns, Dimension size, Graphics2D canvas) {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, size.width, size.height);
        for (int i = 0; i < panels.size(); i++) {
            Graphics2D cell = (Graphics2D) canvas.create();
            cell.translate(WIDTH * (i % columns), height(panels) * (i / columns));
            Charts.paint(panels.get(i), cell, WIDTH, height(panels));
            cell.dispose();
        }
    }
}
