import org.orpiment.identification.Analyser;
import org.orpiment.io.Libraries;
import org.orpiment.io.SpectrumFiles;

interface Identify {
  static void main(String[] files) {
    var spectrum = SpectrumFiles.read(java.nio.file.Path.of(files[0])).get(0);
    System.out.println(Analyser.prepare(Libraries.starter()).identify(spectrum).components());
  }
}
