package dev.variate.cli.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fits as a JSON list with an object on each line: column by column, and best first. */
public final class FitJson {
  private FitJson() {}

  /** The whole text. */
  public static String of(List<ColumnFits> columns) {
    List<String> objects = new ArrayList<>();
    for (ColumnFits column : columns) {
      for (FitSummary fit : column.candidates()) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("family", fit.family());
        fields.put("expression", fit.expression());
        fields.put("params", fit.params());
        fields.put("standardErrors", fit.standardErrors());
        fields.put("loglik", fit.loglik());
        fields.put("aic", fit.aic());
        fields.put("bic", fit.bic());
        fields.put("ks", fit.ks());
        fields.put("ad", fit.ad());
        fields.put("poor", fit.poor());
        fields.put("column", column.name());
        fields.put("n", column.totalWeight());
        objects.add(JsonText.of(fields));
      }
    }
    return "[\n  " + String.join(",\n  ", objects) + "\n]";
  }
}
