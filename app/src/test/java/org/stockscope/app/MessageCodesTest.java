package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessageCodesTest {
    /** A script tells messages apart by their codes, and a translation finds its template by them. */
    @Test
    void aCodeStandsForOneTemplate() {
        assertThat(MessageSources.templates()).hasSizeGreaterThan(200).allSatisfy((code, all) -> {
            assertThat(code).matches("[a-z0-9]+(-[a-z0-9]+)*");
            assertThat(all).as(code).hasSize(1);
        });
    }
}
