package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. In the tables, ¶ is a line end and → a tab. */
class TableReadingTest {
  /** The values show in the expression of the empirical distribution. */
  private static Run read(byte[] file, String flags) {
    return Run.withInput(file, ("fit --family empirical " + (flags == null ? "" : flags)).strip());
  }

  private static Run read(String text, String flags) {
    return read(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), flags);
  }

  private static String values(Run run) {
    List<String> lines = run.lines();
    return lines.get(lines.size() - 1).replaceFirst("empirical\\(\\[(.*?)].*", "$1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '│',
      quoteCharacter = '¤',
      textBlock =
          """
          1.5¶2¶30                                      │                   │ 1.5, 2, 30
          1.5 2 30                                      │                   │ 1.5, 2, 30
          1,2,30¶                                       │                   │ 1, 2, 30
          [1.5, 2, 30]                                  │                   │ 1.5, 2, 30
          1,5 2 30                                      │                   │ 1.5, 2, 30
          1,5¶2¶30,25                                   │                   │ 1.5, 2, 30.25
          1,5¶2,25                                      │ --decimal comma   │ 1.5, 2.25
          1,5¶2,25                                      │ --delimiter , --column 2 │ 5, 25
          wait¶1,5¶2,25¶3,5                             │                   │ 1.5, 2.25, 3.5
          wait¶"1,5"¶"2,25"                             │                   │ 1.5, 2.25
          wait time¶1.5¶2                               │ --column wait_time │ 1.5, 2
          a,wait¶1,5¶2,25                               │ --column wait     │ 5, 25
          "a","wait"¶1,5¶2,25                           │ --column wait     │ 5, 25
          a; Wait ¶x,y;1,5¶z;1.234,5                    │ --column wait     │ 1.5, 1234.5
          a;wait¶1;1,234¶2;2,500                        │ --column wait     │ 1.234, 2.5
          a;wait¶1,5;1.234¶2;2.500                      │ --column wait     │ 1234, 2500
          a;wait¶1;1.234¶2;2.500                        │ --column wait --decimal . │ 1.234, 2.5
          a,wait¶x;y,1.234¶z;w,2.500                    │                   │ 1.234, 2.5
          a,wait¶x,"1,234.5"¶y,"2,000"                  │                   │ 1234.5, 2000
          a→wait¶x y→1 234,5¶z→−2e1                     │                   │ -20, 1234.5
          a|wait¶x|1.5¶y|2                              │                   │ 1.5, 2
          a   wait¶  7    1.5¶ 19 2.5                   │ --column wait     │ 1.5, 2.5
          a, "wait"¶"x, y", 1.5¶z , "2"                 │                   │ 1.5, 2
          a,wait¶"two¶lines",1.5¶5" pipe,2              │                   │ 1.5, 2
          Calls in May¶¶wait¶1.5¶2                      │                   │ 1.5, 2
          Calls in May 2026¶wait¶1.5¶2                  │                   │ 1.5, 2
          Calls¶wait¶1.5¶2                              │ --column wait     │ 1.5, 2
          Calls¶a,wait¶x,1.5¶y,2                        │ --column 2        │ 1.5, 2
          Wait,¶a,wait¶x,1.5¶,¶y,2¶,                    │ --column wait     │ 1.5, 2
          Rows,2¶¶a,wait¶x,1.5¶y,2                      │                   │ 1.5, 2
          sep=;¶a;wait¶x;1,5¶y;2                        │                   │ 1.5, 2
          ¤# a wait¶7 1.5¶9 2¤                          │ --column wait     │ 1.5, 2
          a,wait¶,(s)¶x,1.5¶y,2                         │                   │ 1.5, 2
          ,wait¶0,1.5¶1,2¶2,7                           │                   │ 1.5, 2, 7
          "wait"¶"1" 1.5¶"2" 2¶"3" 7                    │                   │ 1.5, 2, 7
          a,wait,¶x,1.5,¶y,2,                           │                   │ 1.5, 2
          a,2019¶x,1.5¶y,2                              │ --column 2019     │ 1.5, 2
          a,1,wait¶7,8,1.5¶9,3,2                        │ --column 3        │ 1.5, 2
          2019¶1.5¶2                                    │ --header 1        │ 1.5, 2
          a,wait¶x,1.5¶y,2¶Total,3.5                    │                   │ 1.5, 2
          a,wait¶total,1.5¶y,2                          │                   │ 1.5, 2
          NA¶1.5¶2                                      │                   │ 1.5, 2
          ```csv¶wait¶1.5¶2¶```                         │                   │ 1.5, 2
          """)
  void reads(String text, String flags, String expected) {
    assertEquals(expected, values(read(text, flags)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '│',
      quoteCharacter = '¤',
      textBlock =
          """
          ¤¤                           │               │ is empty
          wait¶                        │               │ holds no number
          1,5¶2,25                     │               │ line 1: "1,5" may be one number or several
          wait¶1,234¶2,500             │               │ line 2: "1,234" may have decimals or thousands
          a;wait¶x;1.234¶y;2.500       │               │ line 2: in "wait", "1.234" may have decimals
          a;wait¶x;1.5¶y;2.5¶z;3,5     │               │ line 4: in "wait", "3,5" is not a number with a decimal point
          wait¶1.5¶¶abc¶2              │               │ line 4: "abc" is not a number
          wait¶abc¶1.5¶2               │               │ line 2: "abc" is not a number
          1.5x¶2¶3                     │               │ line 1: "1.5x" is not a number
          1.5¶abc¶2¶3                  │               │ line 2: "abc" is not a number
          a,wait¶x,1¶¶y,abc¶z,2¶w,3    │               │ line 4: in "wait", "abc" is not a number
          a,wait¶x,abc¶y,2¶z,3         │               │ line 2: in "wait", "abc" is not a number
          wait¶1¶0x10¶2                │               │ "0x10" is not a number
          wait¶1¶2d¶2                  │               │ "2d" is not a number
          wait¶5 kg¶300 g              │               │ line 2: "5 kg" is not a number
          wait¶1¶-Inf                  │               │ line 3: "-Inf" is not finite
          wait¶1¶1e999                 │               │ beyond the range of a double
          wait¶1¶1e-999                │               │ beyond the range of a double
          a,wait¶x,1.5¶y,2,5¶z,3.5     │               │ line 3: the row has 3 cells
          a wait¶1.5 2¶3¶4 5.5¶6 7     │ --column wait │ line 3: the row has 1 cell
          wait,a¶1,x¶2,y¶3,"z¶4,w      │               │ line 4: a quote is never closed
          wait,a¶1,x¶2,y¶3,"z"z¶4,w    │               │ line 4: text follows a closing quote
          wait¶1¶wait¶2                │ --column wait │ line 3: "wait" is not a number
          a,b¶3,2¶1,4                  │               │ has numbers in "a", "b"; choose with --column
          a,b¶3,2¶1,4                  │ --column c    │ has no column "c"; it has "a", "b"
          a,a¶3,2¶1,4                  │ --column a    │ several columns named "a"
          a,w¶3,2¶1,-4                 │ --weights w   │ line 3: in "w", "-4" is a negative weight
          a,w¶3,2¶1,                   │ --weights w   │ line 3: in "w", the cell is empty
          a,c¶3,0¶1,2                  │ --censored c  │ line 3: in "c", "2" is not 0 or 1
          """)
  void refuses(String text, String flags, String cause) {
    read(text, flags).assertFailed(2, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsEachEncodingWithAndWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    String text = "\"durée €\"\tn\r\n1\u00a0234,5\t7\r\n2\t9\r\n";
    for (String mark : name.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
      assertEquals("2, 1234.5", values(read((mark + text).getBytes(charset), "--column DURÉE€")));
    }
  }

  @Test
  void missingCellsAreCountedAndReported() {
    Run run = read("wait¶1¶¶NA¶n/a¶2¶#N/A¶¶¶", null);
    assertEquals("1, 2", values(run));
    assertTrue(run.err().contains("left out 4 empty or NA cells of \"wait\""), run.err());
  }

  @Test
  void whatLiesBeyondTheFirstRowsIsReadByTheSameRules() {
    String start = "a;wait¶" + "x;1¶".repeat(300_000);
    assertEquals("1, 2.5", values(read(start + "x;2,5", null)));
    read(start + "x;2,5¶x;3.5", null).assertFailed(2, "line 300003");
  }

  @Test
  void inputBeyondTheLimitsIsRefused() {
    read("wait¶1¶2¶" + "9".repeat(2_000_000), null)
        .assertFailed(2, "line 4: the row is over the limit");
    read("a,b¶1.5,2¶" + ",".repeat(20_000), "--column a")
        .assertFailed(2, "line 3: the row is over the limit");
    read("PK\3\4rest", null).assertFailed(2, "is a workbook");
    read("wait\n1\0\n", null).assertFailed(2, "is not text");
  }
}
