package org.stockscope.advice.internal.projection;

import org.stockscope.spi.Message;

/** Why a projection is not ok, and the status that it has instead. */
public record Flaw(String status, Message why) {}
