const PATIENCE_SECONDS = 30;

/** Barks after half a minute without a sign of life. It counts ticks, so a device that slept is no hang. */
export class Watchdog {
  private timer: number | undefined;

  constructor(private readonly bark: () => void) {}

  /** Starts waiting, or starts again. */
  feed(): void {
    this.stop();
    let ticks = 0;
    this.timer = setInterval(() => {
      if (++ticks < PATIENCE_SECONDS) return;
      this.stop();
      this.bark();
    }, 1000);
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
