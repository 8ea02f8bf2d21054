/** Runs tasks on Hazelcast's executor. Membership, transport and queues are Hazelcast's. */
@NullMarked
package org.herald.cluster;

import org.jspecify.annotations.NullMarked;
