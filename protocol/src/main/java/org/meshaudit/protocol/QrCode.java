package org.meshaudit.protocol;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.LuminanceSource;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.WriterException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import java.util.Optional;

/** A QR code as a square of modules, which an app draws with whatever graphics it has. */
public final class QrCode {
  private static final int QUIET_ZONE = 4;

  private final ByteMatrix modules;

  private QrCode(ByteMatrix modules) {
    this.modules = modules;
  }

  /** Encodes {@link ContactCard#toText} or {@link Group#toSecretText}. */
  public static QrCode of(String text) {
    try {
      return new QrCode(Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix());
    } catch (WriterException e) {
      throw new IllegalArgumentException(text.length() + " characters do not fit a QR code", e);
    }
  }

  /**
   * Returns the text of a QR code in a camera's picture, if it can read one.
   *
   * @param pixels row after row, each pixel as 0xAARRGGBB
   */
  public static Optional<String> scan(int width, int height, int[] pixels) {
    if (width < 1 || height < 1 || (long) width * height != pixels.length) {
      throw new IllegalArgumentException(
          pixels.length + " pixels do not make a picture of " + width + " by " + height);
    }
    LuminanceSource picture = new RGBLuminanceSource(width, height, pixels);
    // The second try reads a screenshot whose data happens to resemble a finder pattern.
    Optional<String> text = read(picture, DecodeHintType.TRY_HARDER);
    return text.isPresent() ? text : read(picture, DecodeHintType.PURE_BARCODE);
  }

  private static Optional<String> read(LuminanceSource picture, DecodeHintType hint) {
    try {
      BinaryBitmap bitmap = new BinaryBitmap(new HybridBinarizer(picture));
      return Optional.of(new QRCodeReader().decode(bitmap, Map.of(hint, true)).getText());
    } catch (ReaderException e) {
      return Optional.empty();
    }
  }

  /** Returns the number of modules along a side, the light margin included. */
  public int size() {
    return modules.getWidth() + 2 * QUIET_ZONE;
  }

  public boolean isDark(int x, int y) {
    return inside(x) && inside(y) && modules.get(x - QUIET_ZONE, y - QUIET_ZONE) == 1;
  }

  private boolean inside(int coordinate) {
    return coordinate >= QUIET_ZONE && coordinate < size() - QUIET_ZONE;
  }
}
