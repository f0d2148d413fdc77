package org.meshaudit.cli.internal.demo.story;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.QrCode;

/** The demo's screen and camera: a QR code as a PNG, and back. */
public final class DemoPicture {
  private static final int MODULE_PIXELS = 8;
  private static final int BLACK = 0x000000;
  private static final int WHITE = 0xffffff;

  private DemoPicture() {}

  static Bytes draw(QrCode code) throws IOException {
    int side = code.size() * MODULE_PIXELS;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        image.setRGB(x, y, code.isDark(x / MODULE_PIXELS, y / MODULE_PIXELS) ? BLACK : WHITE);
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", stream);
    }
    return Bytes.of(png.toByteArray());
  }

  public static String scan(Bytes png) throws IOException {
    BufferedImage image =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png.toArray())));
    int width = image.getWidth();
    int height = image.getHeight();
    return QrCode.scan(width, height, image.getRGB(0, 0, width, height, null, 0, width))
        .orElseThrow(() -> new IllegalStateException("the picture holds no QR code"));
  }
}
