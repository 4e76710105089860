package dev.variate.example;

import com.google.auto.service.AutoService;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import java.util.List;

/** The normal values of a program that was written with {@code java.util.Random}. */
@AutoService(Profile.class)
public final class ClassicProfile implements Profile {
  /** For the service loader. */
  public ClassicProfile() {}

  @Override
  public String name() {
    return "classic";
  }

  @Override
  public String defaultEngine() {
    return "java-random";
  }

  @Override
  public List<String> distributions() {
    return List.of("normal");
  }

  @Override
  public Draws open(Request request) {
    Engine engine = request.engine();
    double mu = request.parameters().get("mu");
    double sigma = request.parameters().get("sigma");
    return () -> mu + sigma * engine.nextGaussian();
  }
}
