import { type Broker, type ConnectionStatus, type Patterns, type Pattern } from '@belfry/core';
import { LOCAL, onConnectionChange, readConnection, type PatternList } from '@belfry/core/internal';
import { useCallback, useRef, useSyncExternalStore } from 'react';

/** The type of `useConnectionStatus` under a topic map. */
export type UseConnectionStatus<Topics> = <Wanted extends Pattern<Topics> = Pattern<Topics>>(
  patterns?: Patterns<Topics, Wanted>,
) => ConnectionStatus;

export function useConnectionStatus(broker: Broker, patterns: PatternList = '/'): ConnectionStatus {
  const last = useRef(LOCAL);
  return useSyncExternalStore(
    // Any change is told, and React then asks whether it concerns these patterns.
    useCallback((onChange) => onConnectionChange(broker, onChange), [broker]),
    () => (last.current = readConnection(broker, patterns, last.current)),
    () => LOCAL,
  );
}
