package org.telltale.leaderboard.socket;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Closes a socket whose reader has stopped, so that her seat goes to somebody else. TCP alone would wait for ever. */
final class StalledSocketCloser extends ChannelInboundHandlerAdapter {
    /** Time enough for a large snapshot on a poor connection. */
    private static final int PATIENCE_MINUTES = 5;

    private @Nullable Future<?> closing;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do for a socket that fails to close.
    public void channelWritabilityChanged(ChannelHandlerContext wire) {
        callOff();
        if (!wire.channel().isWritable()) {
            closing = wire.executor().schedule(() -> wire.close(), PATIENCE_MINUTES, TimeUnit.MINUTES);
        }
        wire.fireChannelWritabilityChanged();
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext wire) {
        callOff();
    }

    private void callOff() {
        if (closing != null) {
            closing.cancel(false);
            closing = null;
        }
    }
}
