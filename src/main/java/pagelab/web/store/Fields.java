package pagelab.web.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import pagelab.io.Json;

/** A worksheet's form fields as they are stored: a JSON object, sorted so that equal means same. */
final class Fields {
  private Fields() {}

  static String write(Map<String, String> fields) {
    return Json.MAPPER.valueToTree(new TreeMap<>(fields)).toString();
  }

  static Map<String, String> read(String json) {
    try {
      return Json.MAPPER.readValue(json, new TypeReference<TreeMap<String, String>>() {});
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
