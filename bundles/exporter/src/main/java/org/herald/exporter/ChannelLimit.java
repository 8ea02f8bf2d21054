package org.herald.exporter;

/**
 * One bound on a channel.
 *
 * @param name as the profile gives it, for messages
 * @param highestValue in the unit of the channel's converter
 */
record ChannelLimit(String name, double highestValue) {}
