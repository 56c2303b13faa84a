package org.waveloom.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The workbench in one tab. Controls are found by the names that a user reads or hears. */
record Tab(Page page) {
  /** Opens it. Errors in the console, dialogs, and requests to elsewhere go to a list. */
  static Tab open(BrowserContext window, Serving serving, List<String> faults) {
    Page page = window.newPage();
    String link = serving.link().toString();
    page.onConsoleMessage(
        message -> {
          if (List.of("error", "warning").contains(message.type())) {
            faults.add(message.text() + " at " + message.location());
          }
        });
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add("dialog " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(link) && !request.url().matches("(blob|data):.*")) {
            faults.add("request for " + request.url());
          }
        });
    page.navigate(link);
    Tab tab = new Tab(page);
    tab.sees("#file", ".yaml");
    return tab;
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  void press(String name) {
    button(name).click();
  }

  /** Opens a block's form. */
  void block(String name) {
    page.locator("#block-" + name).click();
  }

  /** Opens one of the tabs above the forms or above the charts. */
  void tab(String within, String name) {
    page.locator(within + " .tabs")
        .getByText(name, new Locator.GetByTextOptions().setExact(true))
        .click();
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  void choose(String label, String value) {
    field(label).selectOption(value);
  }

  void type(String label, String text) {
    field(label).fill(text);
    field(label).press("Enter");
  }

  void sees(String selector, String text) {
    assertThat(page.locator(selector)).containsText(text);
  }

  /** Returns the text of the file that a click saves. */
  String download(Locator link) throws IOException {
    return Files.readString(page.waitForDownload(link::click).path());
  }
}
