package org.meshaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QrCodeTest {
  private static final ContactCard CARD = new Mesh().device("Alice").card();
  private static final int MODULE_PIXELS = 8;

  @ParameterizedTest
  @CsvSource({"0,1", "7,0.6", "-20,1.3", "45,0.8", "90,0.5", "160,1.1", "250,0.7"})
  void aPngScansWhenTurnedScaledAndDim(double degrees, double scale, @TempDir Path folder)
      throws Exception {
    Path png = folder.resolve("card.png");
    ImageIO.write(draw(QrCode.of(CARD.toText())), "png", png.toFile());
    BufferedImage photo = photograph(ImageIO.read(png.toFile()), degrees, scale);
    int[] pixels = photo.getRGB(0, 0, 800, 600, null, 0, 800);

    assertThat(ContactCard.parse(QrCode.scan(800, 600, pixels).orElseThrow())).isEqualTo(CARD);
  }

  @Test
  void aPictureWithoutACodeGivesNothing() {
    assertThat(QrCode.scan(100, 100, new SplittableRandom(1).ints(10_000).toArray())).isEmpty();
    assertThat(QrCode.scan(1, 1, new int[1])).isEmpty();
    assertThatThrownBy(() -> QrCode.scan(2, 2, new int[3])).hasMessageContaining("3 pixels");
  }

  private static BufferedImage draw(QrCode code) {
    int side = code.size() * MODULE_PIXELS;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        image.setRGB(x, y, code.isDark(x / MODULE_PIXELS, y / MODULE_PIXELS) ? 0x303030 : 0xc8c8c0);
      }
    }
    return image;
  }

  private static BufferedImage photograph(BufferedImage screen, double degrees, double scale) {
    BufferedImage photo = new BufferedImage(800, 600, BufferedImage.TYPE_INT_RGB);
    Graphics2D camera = photo.createGraphics();
    camera.setColor(Color.GRAY);
    camera.fillRect(0, 0, 800, 600);
    camera.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    camera.translate(410, 295);
    camera.rotate(Math.toRadians(degrees));
    camera.scale(scale, scale * 0.96);
    camera.drawImage(screen, -screen.getWidth() / 2, -screen.getHeight() / 2, null);
    camera.dispose();
    return photo;
  }
}
