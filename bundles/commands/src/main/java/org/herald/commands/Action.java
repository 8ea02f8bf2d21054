package org.herald.commands;

import java.io.IOException;
import org.herald.api.design.UnreachableTargetException;

/** A command whose options picocli has filled in. */
interface Action {
    /** @return the exit status, where no exception says what it is */
    int run(Session session) throws IOException, InterruptedException, UnreachableTargetException;
}
