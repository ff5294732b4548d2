import type { Broker, MessageOf, Pattern, Patterns } from '@belfry/core';
import { Observable } from 'rxjs';

export function fromBroker<Topics, P extends Pattern<Topics>>(
  broker: Broker<Topics>,
  patterns: Patterns<Topics, P>,
): Observable<MessageOf<Topics, P>> {
  return new Observable((observer) => {
    const subscription = broker.subscribe(patterns, (_, message) => observer.next(message));
    const stopObserving = broker.observe((event) => {
      if (event.type === 'unsubscribe' && event.subscription === subscription) observer.complete();
    });
    if (subscription.closed) observer.complete();
    return () => {
      stopObserving();
      subscription.unsubscribe();
    };
  });
}
