package dev.rille.loader.desktop.internal;

import java.io.IOException;

/** A failed download that asking again would not mend. */
class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason);
    }

    /** The host said that all was well, and sent what cannot be used. */
    static final class WrongReply extends Refusal {
        private static final long serialVersionUID = 1L;

        WrongReply(String reason) {
            super(reason);
        }
    }
}
