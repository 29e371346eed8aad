import { useShell, useViewModelState } from '@quoin/bookshop/react';
import { useHeaderHeight } from 'expo-router/react-navigation';
import type { ReactNode } from 'react';
import {
  KeyboardAvoidingView,
  Platform,
  RefreshControl,
  ScrollView,
  StyleSheet,
  Text,
  View,
} from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { colors, layout, type } from '../theme';
import { Button } from './controls';

/** What every screen has: scrolling, pull to refresh, and the shell's notices. */
export function Screen({ children }: { children: ReactNode }): ReactNode {
  const shell = useShell();
  const { offline, refreshing, notices } = useViewModelState(shell);
  const { bottom } = useSafeAreaInsets();
  return (
    <AboveKeyboard>
      <ScrollView
        contentContainerStyle={[styles.content, { paddingBottom: bottom + 32 }]}
        keyboardShouldPersistTaps="handled"
        automaticallyAdjustKeyboardInsets
        refreshControl={<RefreshControl refreshing={refreshing} onRefresh={() => void shell.refresh()} />}
      >
        {offline && (
          <Notice
            text="You are offline, and seeing what is saved on this device."
            action="Reconnect"
            onPress={() => shell.refresh()}
          />
        )}
        {notices.map((notice) => (
          <Notice key={notice} text={notice} action="Dismiss" onPress={() => shell.dismiss(notice)} />
        ))}
        {children}
      </ScrollView>
    </AboveKeyboard>
  );
}

/** iOS insets the scroll view by itself. Android draws edge to edge, and so no longer shrinks the window. */
function AboveKeyboard({ children }: { children: ReactNode }): ReactNode {
  const headerHeight = useHeaderHeight();
  if (Platform.OS !== 'android') return children;
  return (
    <KeyboardAvoidingView behavior="padding" keyboardVerticalOffset={headerHeight} style={layout.grow}>
      {children}
    </KeyboardAvoidingView>
  );
}

function Notice({
  text,
  action,
  onPress,
}: {
  text: string;
  action: string;
  onPress: () => unknown;
}): ReactNode {
  return (
    <View aria-live="polite" style={[layout.row, styles.notice]}>
      <Text style={[type.body, layout.grow]}>{text}</Text>
      <Button look="link" text={action} onPress={onPress} />
    </View>
  );
}

const styles = StyleSheet.create({
  content: { gap: 20, padding: 16 },
  notice: { paddingVertical: 8, paddingHorizontal: 14, borderRadius: 3, backgroundColor: colors.notice },
});
