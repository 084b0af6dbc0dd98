package movingintervals.harness.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * A Java program as it is sent to a worker JVM.
 *
 * @param stateless whether it has no static state, so that its classes are loaded only once
 * @param plain whether it uses neither threads nor file descriptors. Setting those up takes longer
 *     than a small case
 * @param classFiles each class by its binary name
 */
public record Candidate(
    String mainClass, boolean stateless, boolean plain, Map<String, byte[]> classFiles) {
  public void writeTo(DataOutputStream out) throws IOException {
    out.writeUTF(mainClass);
    out.writeBoolean(stateless);
    out.writeBoolean(plain);
    out.writeInt(classFiles.size());
    for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
      out.writeUTF(file.getKey());
      out.writeInt(file.getValue().length);
      out.write(file.getValue());
    }
  }

  static Candidate readFrom(DataInputStream in) throws IOException {
    Candidate candidate =
        new Candidate(in.readUTF(), in.readBoolean(), in.readBoolean(), new HashMap<>());
    for (int left = in.readInt(); left > 0; left--) {
      candidate.classFiles.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return candidate;
  }
}
